import { unescape as percentDecoded } from 'node:querystring'
import { setTimeout as sleep } from 'node:timers/promises'
import { CookieJar } from 'tough-cookie'
import { exchange } from '#platform/http'
import { DckitError } from '../../model/error.js'
import { LIMITS } from '../../model/limits.js'
import { type Answer, IncompleteAnswer, redirectOf, type Request } from '../../platform/http.js'
import { proxyVariableFor } from '../../platform/node/dispatcher.js'
import { abbreviate, type Translations } from '../../support/message.js'
import { type NoticeOptions, type Say, sayTo } from '../notices.js'
import { retryAfter } from './dates.js'
import { type Credentials, Login } from './login.js'
import * as messages from './messages.js'

const MAX_REDIRECTS = 10
const MAX_WAIT_SECONDS = 600
const RETRYABLE_CAUSES = [408, 429, 500, 502, 503, 504]
/** Failures after which the request certainly had no effect. */
const NOT_DONE = /^(?:ECONNREFUSED|HTTP (?:408|429|503)\b)/
const BAD_CERTIFICATE = /CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE|INVALID_CA/

/** Retry and timeout settings. */
export interface HttpOptions extends NoticeOptions {
  /** How often a failed request is tried again. Default: 5. */
  retries?: number
  /** Seconds of silence after which a request has failed. Default: 120. */
  timeout?: number
}

/** A failure that may not recur if the request is retried. */
export class RetryableError extends Error {
  /** @param wait the seconds that the server asked for */
  constructor(
    readonly reason: string | Translations,
    readonly wait?: number,
  ) {
    super()
  }
}

/** Whether a request that met this retryable error may have taken effect all the same. */
export const leavesDoubt = ({ reason }: RetryableError): boolean => typeof reason !== 'string' || !NOT_DONE.test(reason)

/** A client for one endpoint, with authentication, cookies, redirects and retries. Credentials are sent only to its origin. */
export class HttpClient {
  /** Without the user and password that it may have been written with. */
  readonly url: URL
  readonly address: string
  private readonly login: Login
  private readonly cookies = new CookieJar()
  private readonly retries: number
  private readonly timeout: number
  private readonly say: Say
  private hasAnswered = false

  /** @param settings.what what to call the URL in messages, since the URL itself may contain a password */
  constructor(
    address: string,
    options: HttpOptions,
    private readonly settings: { what: string; credentials?: Credentials; leavesOrigin?: boolean },
  ) {
    const url = URL.parse(address.trim())
    if (url === null || !isWeb(url)) throw new DckitError(messages.BAD_ADDRESS, { what: settings.what })
    const [user, password] = [url.username, url.password].map((part) => percentDecoded(part))
    this.login = new Login(user ? { user, password } : (settings.credentials ?? {}))
    this.url = Object.assign(url, { username: '', password: '', hash: '' })
    this.address = shown(url)
    this.retries = options.retries ?? 5
    this.timeout = options.timeout ?? 120
    this.say = sayTo(options)
  }

  /**
   * Repeats an attempt that meets a retryable error, with ever longer pauses.
   * @param patience the most retries after failures for which the server names no wait
   */
  async retrying<Result>(attempt: () => Promise<Result>, patience = Infinity): Promise<Result> {
    const { address } = this
    for (let tries = 1; ; tries++) {
      try {
        return await attempt()
      } catch (error) {
        if (!(error instanceof RetryableError)) throw error
        const { reason, wait: seconds = Math.min(3 ** (tries - 1) / 4, 60) } = error
        const retries = error.wait === undefined ? Math.min(this.retries, patience) : this.retries
        if (tries > retries) throw new DckitError(messages.GAVE_UP, { address, reason, tries })
        if (seconds > MAX_WAIT_SECONDS) {
          throw new DckitError(messages.WAIT_TOO_LONG, { address, seconds, limit: MAX_WAIT_SECONDS })
        }
        this.say(messages.RETRYING, { address, reason, seconds, retry: tries, retries })
        await sleep(seconds * 1000)
      }
    }
  }

  /** One attempt, following redirects. Returns the final response, whatever its status. */
  async send(request: Request): Promise<Answer> {
    const { address } = this
    let { url } = request
    let challenged = false
    for (let redirects = 0; redirects <= MAX_REDIRECTS;) {
      const answer = await this.exchange({ ...request, url })
      const { status, headers } = answer
      if (status === 401 && !challenged && this.isHome(url) && this.login.hear(headers['www-authenticate'])) {
        challenged = true
        continue
      }
      const target = redirectOf(answer)
      if (target === null) return answer
      // A 302 or 303 would turn a write into a GET, which would then look like a success.
      const keepsMethod = request.method === 'GET' || (status !== 302 && status !== 303)
      if (!isWeb(target) || !keepsMethod || !(this.isHome(target) || this.settings.leavesOrigin)) {
        throw new DckitError(messages.REDIRECT_NOT_FOLLOWED, { address, target: abbreviate(shown(target), 200) })
      }
      url = target
      redirects++
    }
    throw new DckitError(messages.TOO_MANY_REDIRECTS, { address, limit: MAX_REDIRECTS })
  }

  /** What to throw for an answer that is no success. */
  failure(answer: Answer): Error {
    const reason = this.describe(answer)
    if (RETRYABLE_CAUSES.includes(answer.status)) return new RetryableError(reason, retryAfter(answer))
    return new DckitError(messages.REQUEST_REFUSED, { address: this.address, reason })
  }

  /** The status and the start of the response body, for messages. */
  describe({ status, bytes }: Answer): string {
    const text = this.login.redact(bytes.toString('utf8', 0, 16384))
    const words = text.replace(/<(head|script|style)\b.*?(?:<\/\1>|$)|<[/!?]?\w+(?:\s[^<>]*)?\/?>/gis, ' ')
    return `HTTP ${status}${words.trim() && `: ${abbreviate(words.replace(/\s+/g, ' ').trim(), 240)}`}`
  }

  private isHome(url: URL): boolean {
    return url.origin === this.url.origin
  }

  private async exchange(request: Request): Promise<Answer> {
    const { method, url, timeout = this.timeout } = request
    const login = this.isHome(url) ? this.login.headers(method, url) : {}
    const cookie = await this.cookies.getCookieString(url.href)
    const headers = { ...request.headers, ...login, ...(cookie && { cookie }) }
    try {
      const answer = await exchange({ ...request, headers, timeout }, LIMITS.documentBytes)
      this.hasAnswered = true
      for (const line of answer.headers['set-cookie']?.split('\n') ?? []) {
        await this.cookies.setCookie(line, url.href, { ignoreError: true })
      }
      return answer
    } catch (error) {
      if (error instanceof IncompleteAnswer) {
        if (error.reason === 'timed out') throw new RetryableError(messages.TIMED_OUT)
        if (error.reason === 'cut off') throw new RetryableError(messages.CUT_OFF)
        throw new DckitError(messages.ANSWER_TOO_LARGE, { address: shown(url), limit: LIMITS.documentBytes / 2 ** 20 })
      }
      const reason = (error as NodeJS.ErrnoException).code ?? (error as Error).message
      const address = shown(url)
      if (BAD_CERTIFICATE.test(reason)) throw new DckitError(messages.UNTRUSTED, { address, reason })
      // If the server has never responded, the URL is more likely mistyped than the server down.
      if (this.hasAnswered || ['ECONNRESET', 'EPIPE', 'EAI_AGAIN'].includes(reason)) throw new RetryableError(reason)
      const variable = proxyVariableFor(url)
      if (variable === undefined) throw new DckitError(messages.UNREACHABLE, { address, reason })
      throw new DckitError(messages.UNREACHABLE_BY_PROXY, { address, reason, variable })
    }
  }
}

const isWeb = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:'

/** A URL for messages, without credentials or query, which may contain secrets. */
const shown = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${pathname}`
