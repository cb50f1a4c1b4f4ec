import type { Reply, Request } from '../protocol.js'
import { perform } from './perform.js'

declare const self: { onmessage(event: { data: Request }): void; postMessage(reply: Reply): void }

self.onmessage = ({ data }) => void perform(data, (reply) => self.postMessage(reply))
