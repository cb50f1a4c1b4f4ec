import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'

/** An image on this machine, known by its content. */
export interface ImageFile {
  readonly path: string
  readonly extension: string
  readonly mediaType: string
  /** Differs when the file has changed. */
  readonly version: string
  readonly size: number
}

const LARGEST_IMAGE_MB = 100

export const IMAGE_NAME = /\.(?:jpe?g|jfif|png|gif|webp|avif|svg)$/i

/** Should an image be opened as a page, it can load and run nothing. */
export const IMAGE_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox"

const HEAD_BYTES = 4096

/** The formats that every browser shows, each with how its files begin. */
const FORMATS = [
  ['jpg', 'image/jpeg', /^\xff\xd8\xff/],
  ['png', 'image/png', /^\x89PNG\r\n/],
  ['gif', 'image/gif', /^GIF8[79]a/],
  ['webp', 'image/webp', /^RIFF.{4}WEBP/s],
  ['avif', 'image/avif', /^.{4}ftyp(?:.{4}){0,8}avi[fs]/s],
  ['svg', 'image/svg+xml', /^(?:\xef\xbb\xbf)?\s*(?:<[?!].*)?<svg[\s>]/s],
] as const

/** Undefined unless the path is a readable file that has both the name and the content of an image. */
export function imageAt(path: string): ImageFile | undefined {
  if (!IMAGE_NAME.test(path)) return undefined
  try {
    const stats = statSync(path)
    if (!stats.isFile() || stats.size > LARGEST_IMAGE_MB * 1e6) return undefined
    const head = headOf(path)
    const [extension, mediaType] = FORMATS.find(([, , start]) => start.test(head)) ?? []
    return (
      extension && {
        path,
        extension,
        mediaType: mediaType!,
        size: stats.size,
        version: `${stats.size}-${stats.mtimeMs}`,
      }
    )
  } catch {
    return undefined
  }
}

/** The media type that an address suggests. */
export function imageTypeOf(address: string): string | undefined {
  const extension = IMAGE_NAME.exec(address.replace(/[?#].*/, ''))?.[0]
    .slice(1)
    .toLowerCase()
  return FORMATS.find(([usual]) => usual === extension?.replace(/^j.*/, 'jpg'))?.[1]
}

/** The bytes to publish. */
export function contentOf({ path, extension }: ImageFile): Buffer {
  const bytes = readFileSync(path)
  return extension === 'svg' ? inertSvg(bytes) : bytes
}

function headOf(path: string): string {
  const [file, head] = [openSync(path, 'r'), Buffer.allocUnsafe(HEAD_BYTES)]
  try {
    return head.toString('latin1', 0, readSync(file, head))
  } finally {
    closeSync(file)
  }
}

/**
 * A static host sends no policy, so an SVG opened by its address would run its scripts as the site. Browsers run none
 * in an SVG that is an image inside another, and so the drawing is published inside an empty one of its own size.
 */
function inertSvg(bytes: Buffer): Buffer {
  const root = /<svg[\s>][^>]*/.exec(bytes.toString('latin1', 0, 2 * HEAD_BYTES))?.[0] ?? ''
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1] ?? ''
  const [, , boxWidth, boxHeight] = attribute('viewBox')
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const width = boxWidth || parseFloat(attribute('width')) || 300
  const height = boxHeight || parseFloat(attribute('height')) || 150
  const size = `width="${width}" height="${height}"`
  const image = `<image ${size} href="data:image/svg+xml;base64,${bytes.toString('base64')}"/>`
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">${image}</svg>\n`,
  )
}
