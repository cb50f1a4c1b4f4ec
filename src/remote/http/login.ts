import { hash, randomBytes } from 'node:crypto'

export interface Credentials {
  readonly user?: string
  readonly password?: string
  readonly token?: string
}

const DIGESTS: Record<string, string> = { MD5: 'md5', 'SHA-256': 'sha256', 'SHA-512-256': 'sha512-256' }
const CHALLENGE_PART = /([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g

type Challenge = Partial<Record<string, string>> & { scheme: string }

/** Bearer, Basic (RFC 7617) and Digest (RFC 7616). A password is sent only in the way that the server has asked for. */
export class Login {
  private challenge: Challenge | undefined
  private uses = 0

  constructor(private readonly credentials: Credentials) {}

  /** Parses a `WWW-Authenticate` header, and returns whether its challenge can be answered. */
  hear(header = ''): boolean {
    if (this.credentials.user === undefined || this.credentials.token !== undefined) return false
    const challenges = parseChallenges(header)
    this.challenge =
      challenges.find((challenge) => challenge.scheme === 'digest' && digestOf(challenge) !== undefined) ??
      challenges.find(({ scheme }) => scheme === 'basic')
    this.uses = 0
    return this.challenge !== undefined
  }

  headers(method: string, url: URL): { authorization?: string } {
    const { token } = this.credentials
    if (token !== undefined) return { authorization: `Bearer ${token}` }
    if (this.challenge === undefined) return {}
    if (this.challenge.scheme === 'basic') return { authorization: `Basic ${this.basic()}` }
    return { authorization: `Digest ${this.digest(this.challenge, method, url.pathname + url.search)}` }
  }

  /** Removes any credentials that the server echoed in its response. */
  redact(text: string): string {
    const { user, password, token } = this.credentials
    const secrets = [user && this.basic(), password, token]
    return secrets.reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest), text)
  }

  private basic(): string {
    return Buffer.from(`${this.credentials.user}:${this.credentials.password ?? ''}`).toString('base64')
  }

  private digest(challenge: Challenge, method: string, uri: string): string {
    const { user = '', password = '' } = this.credentials
    const { realm = '', nonce = '', opaque, qop, algorithm = 'MD5' } = challenge
    const mix = (...parts: string[]): string => hash(digestOf(challenge)!, parts.join(':'), 'hex')
    const cnonce = randomBytes(12).toString('hex')
    const nc = (++this.uses).toString(16).padStart(8, '0')
    const secret = mix(user, realm, password)
    const key = /-sess$/i.test(algorithm) ? mix(secret, nonce, cnonce) : secret
    const response = mix(key, nonce, ...(qop === undefined ? [] : [nc, cnonce, 'auth']), mix(method, uri))
    // A header is written as Latin-1, so this puts the name's UTF-8 bytes on the wire.
    const username = Buffer.from(user).toString('latin1')
    const quoted = Object.entries({ username, realm, nonce, uri, response, opaque, cnonce: qop && cnonce })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}="${value!.replace(/["\\]/g, '\\$&')}"`)
    return [...quoted, `algorithm=${algorithm}`, ...(qop === undefined ? [] : ['qop=auth', `nc=${nc}`])].join(', ')
  }
}

const digestOf = ({ algorithm = 'MD5' }: Challenge): string | undefined =>
  DIGESTS[algorithm.toUpperCase().replace(/-SESS$/, '')]

function parseChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = []
  for (const [, name, quoted, bare] of header.matchAll(CHALLENGE_PART)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare
    if (value === undefined) challenges.push({ scheme: name!.toLowerCase() })
    else if (challenges.length > 0) challenges.at(-1)![name!.toLowerCase()] = value
  }
  return challenges
}
