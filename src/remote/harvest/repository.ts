import { PROTOCOL_ARGUMENTS, raiseOaiError } from '../../formats/xml/oai.js'
import { DckitError } from '../../model/error.js'
import type { Answer } from '../../platform/http.js'
import { HttpClient, type HttpOptions, RetryableError } from '../http/client.js'
import { httpDate } from '../http/dates.js'
import { NO_LIST, NOT_A_REPOSITORY } from './messages.js'
import { type Page, readPage, signed } from './page.js'
import { timeOf, toDatestamp } from './range.js'
import { digestOf } from './treatment.js'

export type Arguments = Readonly<Record<string, string | undefined>>

/** A page of a list of records. */
export interface ListPage extends Page {
  /** When the page was requested, by the server's clock. Never later than its search, which `responseDate` may be. */
  readonly askedAt: string | undefined
  /** Whether the answer was `noRecordsMatch`. */
  readonly isNoMatch: boolean
  /** Absent on the last page. */
  readonly token: string | undefined
  readonly completeListSize: number | undefined
}

/** An OAI-PMH repository. */
export class Repository {
  /** OAI-PMH arguments that were in the URL that the user gave. */
  readonly pasted: Arguments
  /** The URL without those arguments. Other parameters, such as a collection name, are kept. */
  readonly base: URL
  readonly address: string
  /** What a catalogue knows it by. The query is hashed, since it may hold an API key and catalogues get shared. */
  private readonly name: string
  private readonly client: HttpClient

  constructor(url: string, options: HttpOptions) {
    this.client = new HttpClient(url, options, { what: 'URL', leavesOrigin: true })
    this.address = this.client.address
    this.pasted = Object.fromEntries(this.client.url.searchParams)
    const own = this.client.url.search.slice(1).split('&')
    const search = own.filter((pair) => pair !== '' && !PROTOCOL_ARGUMENTS.includes(pair.split('=')[0]!)).join('&')
    this.base = Object.assign(new URL(this.client.url), { search })
    this.name = this.address + (search && `?${digestOf(search)}`)
  }

  /** Asks `Identify` whether datestamps may have a time. If in doubt, uses days, which every repository supports. */
  takesSeconds(): Promise<boolean> {
    const { client, address } = this
    return client.retrying(async () => {
      const { answer, page } = await this.ask({ verb: 'Identify' })
      if (page !== undefined) return /hh:mm:ss/i.test(page.envelope.child('Identify')?.child('granularity')?.text ?? '')
      if (![200, 404].includes(answer.status)) throw client.failure(answer)
      throw new DckitError(NOT_A_REPOSITORY, { address, reason: client.describe(answer) })
    })
  }

  /** @throws {DckitError} `oai-error`, with the protocol's code in `params.code`, for any error but `noRecordsMatch` */
  listRecords(request: Arguments, patience?: number): Promise<ListPage> {
    const { client, address } = this
    return client.retrying(async () => {
      const start = performance.now()
      const { answer, page } = await this.ask({ verb: 'ListRecords', ...request })
      // The URL has worked before, so a web page here is a temporary failure.
      if (page === undefined)
        throw answer.status === 200 ? new RetryableError(client.describe(answer)) : client.failure(answer)
      const { envelope } = page
      const errors = envelope.children.filter(({ tag }) => tag.local === 'error')
      try {
        for (const error of errors) raiseOaiError(error, address, () => {})
      } catch (error) {
        // Drop the line number, which refers to a response that the user never sees.
        throw error instanceof DckitError ? new DckitError(error.problem, error.params, { file: address }) : error
      }
      const list = envelope.child('ListRecords')
      if (errors.length === 0 && answer.status !== 200) throw client.failure(answer)
      if (errors.length === 0 && list === undefined) throw new RetryableError(NO_LIST)
      const token = list?.child('resumptionToken') ?? envelope.child('resumptionToken')
      const answered = timeOf(envelope.child('responseDate')?.text.trim()) ?? httpDate(answer.headers.date)
      return {
        ...page,
        bytes: signed(page.bytes, this.name),
        askedAt: answered === undefined ? undefined : toDatestamp(answered - Math.ceil(performance.now() - start)),
        isNoMatch: errors.length > 0 && list === undefined,
        token: token?.text.trim() || undefined,
        completeListSize: Number(token?.attribute('completeListSize')) || undefined,
      }
    }, patience)
  }

  /** Parses the body whatever the status, since some servers send OAI-PMH errors with 400 or 422. */
  private async ask(request: Arguments): Promise<{ answer: Answer; page: Page | undefined }> {
    const pairs = Object.entries(request).flatMap(([name, value]) =>
      value ? `${name}=${encodeURIComponent(value)}` : [],
    )
    const url = new URL(this.base)
    url.search = [url.search.slice(1), ...pairs].filter(Boolean).join('&')
    const answer = await this.client.send({
      method: 'GET',
      url,
      headers: { accept: 'text/xml, application/xml, */*;q=0.1' },
    })
    if (answer.status === 429 || answer.status === 503) throw this.client.failure(answer)
    return { answer, page: await readPage(answer.bytes, this.address) }
  }
}
