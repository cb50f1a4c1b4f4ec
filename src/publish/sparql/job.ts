import type { Dataset } from '../../query/sparql/parse.js'

// The messages between the server and a query process.

/** Where answers come from: an outside store if there is an endpoint, else the catalogue. */
export interface Source {
  catalogPath: string
  withhold: boolean
  endpoint?: string
  base?: string
  /** Changes with each load of the catalogue. */
  version: string
  /** The memory that queries may take beyond that of the loaded catalogue. */
  queryMegabytes: number
}

export interface Question {
  query: string
  dataset?: Dataset
  accept?: string
  /** The endpoint's URL, used as the base for relative IRIs if the catalogue has none. */
  address: string
}

export interface Task extends Question {
  source: Source
}

export interface Response {
  mediaType: string
  bytes: Uint8Array
}
