import { Writable } from 'node:stream'
import { detectFormat } from '../../formats/detect.js'
import { unzipped } from '../../formats/gzip.js'
import { findFormat, type Format } from '../../formats/registry.js'
import { memorySource } from '../../formats/source.js'
import type { Finding } from '../../model/diagnostic.js'
import { DckitError } from '../../model/error.js'
import { describePlace } from '../../model/place.js'
import { convert, validate } from '../../pipeline/api.js'
import type { Content, ConvertOptions, OutputFormat } from '../../pipeline/options.js'
import { BUILT_IN_PROFILES } from '../../profiles/built-in.js'
import { abbreviate } from '../../support/message.js'
import { BAD_PARAMETER, DOWNLOAD_INCOMPLETE, NO_UPLOAD, UPLOAD_IS_CATALOG, UPLOAD_TOO_DEMANDING } from '../messages.js'
import { DEFAULT_PROFILE, type Product, type Upload, UPLOAD_LIMITS } from './upload.js'

/**
 * Produces the report, the repaired file or the RDF. The file is passed as content and the profile must be built in, so
 * that no form field is ever treated as a path or URL.
 */
export async function processUpload({ body, contentType, language }: Upload): Promise<Product> {
  const response = new Response(body as Uint8Array<ArrayBuffer>, { headers: { 'content-type': contentType } })
  const form = await response.formData().catch(() => new FormData())
  const file = form.get('file')
  if (!(file instanceof File) || file.name === '') throw new DckitError(NO_UPLOAD)
  const want = choice(form, 'want', ['report', 'fixed', 'rdf'], 'report')
  const profile = choice(form, 'profile', BUILT_IN_PROFILES, DEFAULT_PROFILE)

  const name = abbreviate(file.name.split(/[/\\]/).at(-1)!, 200)
  const input = { name, content: new Uint8Array(await file.arrayBuffer()) }
  const format = await detectFormat(await unzipped(memorySource(name, input.content)))
  if (format.name === 'catalog') throw new DckitError(UPLOAD_IS_CATALOG)
  const options = { lang: language, jobs: 1, fix: want === 'fixed' || form.has('fix') }
  if (want === 'report') {
    const bytes = await collect((reportFile) => validate(input, { ...options, profile, report: 'html', reportFile }))
    return { bytes, mediaType: 'text/html' }
  }
  const stem = name.replace(/(?:\.\w+)?(?:\.gz)?$/i, '') + (want === 'fixed' ? '-fixed' : '')
  const downloadAs = async ({ name: to, mediaType, extensions }: Format): Promise<Product> => {
    const bytes = await download(input, { ...options, to: to as OutputFormat }, profile)
    return { bytes, mediaType, fileName: `${stem}.${extensions[0]}` }
  }
  if (want === 'rdf') return downloadAs(findFormat('turtle', 'writer'))
  // Fall back to a workbook for read-only formats such as MARC, and for a feed with fields outside Dublin Core.
  const asWorkbook = (): Promise<Product> => downloadAs(findFormat('xlsx', 'writer'))
  if (format.writer === undefined) return asWorkbook()
  return format.name === 'qdc' ? downloadAs(format).catch(asWorkbook) : downloadAs(format)
}

function choice(form: FormData, name: string, choices: readonly string[], usual: string): string {
  const value = String(form.get(name) ?? usual)
  if (choices.includes(value)) return value
  throw new DckitError(BAD_PARAMETER, { name, value: abbreviate(value), examples: choices.join(', ') })
}

async function download(input: Content, options: ConvertOptions, profile: string): Promise<Buffer> {
  // With no profile, a violation can only be something that was not read or not written.
  const onFinding = (finding: Finding): void => {
    if (finding.severity !== 'violation') return
    throw new DckitError(DOWNLOAD_INCOMPLETE, { cause: `${describePlace(finding)}: ${finding.message}` })
  }
  const bytes = await collect((output) => convert(input, { ...options, output, onFinding }))
  // Fixes depend on the profile's preferences.
  return options.fix ? collect((output) => convert(input, { ...options, profile, output, onFinding() {} })) : bytes
}

async function collect(write: (stream: Writable) => Promise<unknown>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      size += chunk.length
      chunks.push(Buffer.from(chunk))
      done(size > UPLOAD_LIMITS.answerMegabytes * 2 ** 20 ? new DckitError(UPLOAD_TOO_DEMANDING) : undefined)
    },
  })
  // The error can be ignored here, because the write also fails with it.
  await write(stream.on('error', () => {}))
  return Buffer.concat(chunks)
}
