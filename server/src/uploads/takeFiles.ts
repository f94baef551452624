import { finished } from 'node:stream'
import { say } from '@portico/shared/access'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { Refusal } from '../http/Refusal.ts'

export const MEGABYTE = 1024 * 1024

/** For all uploads together, as each is in memory until it is answered. */
const MAX_HELD_BYTES = 200 * MEGABYTE

/** The rest of a refused file is read and dropped, unless it is larger than this. */
const MAX_DISCARDED_BYTES = 500 * MEGABYTE
/** A sender that has vanished must not keep its share of that for ever. */
const MAX_SILENCE_MS = 120_000

let heldBytes = 0

/** Makes every body of a plugin's routes a buffer, whatever media type it claims. */
export function takeFiles(
  app: FastifyInstance,
  bodyLimit: number,
  tooLarge = say(
    `This file is larger than ${bodyLimit / MEGABYTE} MB. Split it.`,
    `文件超过 ${bodyLimit / MEGABYTE} MB。请拆分后再导入。`,
  ),
): void {
  app.addHook('preParsing', async (request, reply) => {
    const bytes = bytesToHold(request, bodyLimit)
    if (heldBytes + bytes > MAX_HELD_BYTES) {
      reply.header('retry-after', 30)
      throw new Refusal(
        429,
        say(
          'The portal is busy with other uploads. Try again in a moment.',
          '门户正在处理其他上传，请稍后重试。',
        ),
      )
    }
    heldBytes += bytes
    finished(reply.raw, () => (heldBytes -= bytes))
    request.socket.setTimeout(MAX_SILENCE_MS)
  })
  // The body is in, and the work on it may take long.
  app.addHook('preValidation', async ({ socket }) => void socket.setTimeout(0))

  app.removeAllContentTypeParsers()
  app.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit }, (request, body, done) => {
    const isForm = request.headers['content-type']?.startsWith('multipart/')
    done(
      isForm
        ? new Refusal(
            415,
            say(
              'Send the file itself as the body, not a form.',
              '请将文件本身作为请求体发送，不要使用表单。',
            ),
          )
        : null,
      body,
    )
  })

  app.setErrorHandler((error: { code?: string }, { headers }, reply) => {
    if (error.code !== 'FST_ERR_CTP_BODY_TOO_LARGE') throw error
    // Fastify would hang up, and a client that is still sending sees a broken pipe, not the refusal.
    if (Number(headers['content-length']) <= MAX_DISCARDED_BYTES) reply.removeHeader('connection')
    throw new Refusal(413, tooLarge)
  })
}

function bytesToHold({ headers }: FastifyRequest, bodyLimit: number): number {
  if (headers['transfer-encoding']) return bodyLimit
  const declared = Number(headers['content-length'] ?? 0)
  // One that says that it is too large is refused unread.
  return declared > bodyLimit ? 0 : declared
}
