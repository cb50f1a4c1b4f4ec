import type { RecordOptions, ReportOptions } from '../pipeline/options.js'

/** What `serve` and `site` share. Each option is the flag of the same name. */
export interface PublishOptions extends RecordOptions, ReportOptions {
  /** Leaves the broader concepts of `vocabulary` out of the facets. */
  exact?: boolean
  /** The site's title. */
  name?: string
  /** The path of an image for the top of every page. */
  logo?: string
  /** The path of a text or Markdown file for the home page. */
  intro?: string
  /** The path of a CSS file, which is applied after dckit's own. */
  style?: string
  /** The folder that holds the records' local images. Default: that of the input. */
  images?: string
  /** Keeps unmapped columns and `description.provenance` out of everything that is published. Default: true. */
  withhold?: boolean
}

/** Where the server listens, and what it publishes. */
export interface ServeOptions extends PublishOptions {
  /** Default: 8080. With 0, any free one. */
  port?: number
  /** Default: 127.0.0.1, which only this machine can reach. */
  host?: string
  /** The contact that OAI-PMH gives to harvesters. */
  adminEmail?: string
  /** A triple store that answers `/sparql` in place of the built-in engine. */
  sparqlEndpoint?: string
}
