import type { IncomingMessage } from 'node:http'
import { Duplex, Transform } from 'node:stream'
import { constants, createBrotliDecompress, createUnzip } from 'node:zlib'
import { BackendFault } from '../../backend/link/BackendFault.ts'
import { masked } from '../../backend/link/secrets.ts'

/** An end that could begin a secret is held back from this length. A message may end in fewer. */
const HELD_FROM = 4

/** Some servers give their charset as the encoding, which browsers take for none. */
const PLAIN = ['', 'identity', 'utf-8']

/** The reply to a HEAD has no body to finish. */
const unzip = () => createUnzip({ finishFlush: constants.Z_SYNC_FLUSH })
const DECODERS = new Map<string, () => Transform>([
  ['gzip', unzip],
  ['deflate', unzip],
  ['br', () => createBrotliDecompress({ finishFlush: constants.BROTLI_OPERATION_FLUSH })],
])

/** Masks the secrets in a reply's headers, and gives the stream that does so for its body. */
export function maskReply({ headers }: IncomingMessage, hidden: string[]): Duplex {
  for (const [name, value] of Object.entries(headers)) {
    if (typeof value === 'string') headers[name] = masked(value, hidden)
  }
  // It was asked not to compress.
  const encoding = headers['content-encoding']?.toLowerCase() ?? ''
  if (PLAIN.includes(encoding)) return masking(hidden)
  const decoder = DECODERS.get(encoding)?.()
  if (!decoder) throw new BackendFault('broken', `A reply in “${encoding}” cannot be masked.`)
  delete headers['content-encoding']
  delete headers['content-length']
  return Duplex.from({ writable: decoder, readable: decoder.pipe(masking(hidden)) })
}

function masking(hidden: string[]): Transform {
  const begins = (end: string) => hidden.some((secret) => secret.startsWith(end))
  /** The end that could begin a secret, and how much of that has gone out. */
  let [tail, sent] = ['', 0]

  return new Transform({
    transform(chunk: Buffer, _encoding, done) {
      const text = masked(tail + chunk.toString('latin1'), hidden)
      let cut = Math.max(text.length - (hidden[0]?.length ?? 0), 0)
      while (cut < text.length && !begins(text.slice(cut))) cut++
      tail = text.slice(cut)
      const end = tail.length < HELD_FROM ? text.length : Math.max(cut, sent)
      const ready = text.slice(sent, end)
      sent = end - cut
      done(null, Buffer.from(ready, 'latin1'))
    },
    flush: (done) => done(null, Buffer.from(tail.slice(sent), 'latin1')),
  })
}
