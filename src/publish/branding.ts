import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { DckitError } from '../model/error.js'
import { systemReason } from '../platform/file-errors.js'
import iconv from '../platform/packages/iconv-lite.cjs'
import { type Markup, raw } from '../support/markup.js'
import { NOT_AN_IMAGE, OWN_FILE_UNREADABLE } from './messages.js'
import type { PublishOptions } from './options.js'
import { contentOf, imageAt } from './pictures/image-file.js'

/** One of the owner's files, at its path in the site. */
export interface OwnFile {
  readonly path: string
  readonly mediaType: string
  readonly bytes: Buffer
}

/** What the owner adds to the pages. */
export interface Branding {
  readonly logo?: OwnFile
  readonly style?: OwnFile
  readonly intro?: OwnFile & { readonly markup: Markup; readonly firstParagraph: string }
}

const [LOGO, STYLE, INTRO] = ['custom/logo.', 'custom/style.css', 'custom/intro.md']
const LOGO_EXTENSIONS = ['svg', 'png', 'jpg', 'webp', 'avif', 'gif']

/** @param output a static site's folder, whose own files stand in for the options that are not given */
export async function readBranding(options: PublishOptions, output?: string): Promise<Branding> {
  const kept = (...paths: string[]): string | undefined =>
    output && paths.map((path) => join(output, path)).find((file) => isFile(file))
  const style = options.style ?? kept(STYLE)
  const intro = options.intro ?? kept(INTRO)
  const logo = options.logo ?? kept(...LOGO_EXTENSIONS.map((extension) => LOGO + extension))
  return {
    logo: logo === undefined ? undefined : readLogo(logo, options.logo === undefined),
    style: style === undefined ? undefined : { path: STYLE, mediaType: 'text/css; charset=utf-8', bytes: read(style) },
    intro: intro === undefined ? undefined : await readIntro(intro),
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function read(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch (error) {
    throw new DckitError(OWN_FILE_UNREADABLE, { reason: systemReason(error) }, { file })
  }
}

/** @param inPlace whether it is in the site already, and so stays as it is */
function readLogo(file: string, inPlace: boolean): OwnFile {
  const bytes = read(file)
  const image = imageAt(file)
  if (image === undefined) throw new DckitError(NOT_AN_IMAGE, {}, { file })
  const extension = inPlace ? file.split('.').at(-1) : image.extension
  return { path: LOGO + extension, mediaType: image.mediaType, bytes: inPlace ? bytes : contentOf(image) }
}

/** Markdown, in which HTML is text and an image is only a link. */
async function readIntro(file: string): Promise<Branding['intro']> {
  const bytes = read(file)
  const { default: MarkdownIt } = await import('markdown-it')
  const markdown = new MarkdownIt({ linkify: true }).disable(['image', 'table'])
  const tokens = markdown.parse(decodeText(bytes), {})
  // The page's only heading of the first level is the site's name.
  for (const token of tokens) if (token.type.startsWith('heading_')) token.tag = 'h2'
  const paragraph = tokens.find((_, index) => tokens[index - 1]?.type === 'paragraph_open')
  const firstParagraph =
    paragraph?.children?.map(({ type, content }) => (type.endsWith('break') ? ' ' : content)).join('') ?? ''
  const markup = raw(markdown.renderer.render(tokens, markdown.options, {}))
  return { path: INTRO, mediaType: 'text/markdown', bytes, markup, firstParagraph }
}

/** As Notepad saves it, in any of its encodings. */
function decodeText(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : iconv().decode(bytes, 'windows-1252')
}
