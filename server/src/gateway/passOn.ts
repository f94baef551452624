import type { Readable } from 'node:stream'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { Refusal } from '../http/Refusal.ts'
import { messages } from './messages.ts'

interface ServiceReply {
  statusCode: number
  stream: Readable
}

const ABOUT_THE_BODY = ['content-disposition', 'content-encoding']

const bodyErrors = new WeakSet<Error>()

/** Sends a service's body as it arrives. One that came whole with its headers needs no pipe. */
export function passOn(reply: FastifyReply, { statusCode, stream: body }: ServiceReply): void {
  body.on('error', (error) => bodyErrors.add(error))
  // The proxy has refused a status that HTTP does not have, and calls us all the same.
  if (reply.statusCode !== statusCode) return void body.destroy()

  // By then the rest of the packet with the headers has been parsed.
  queueMicrotask(() => {
    const length = Number(reply.getHeader('content-length'))
    // Fastify would give plain bytes a type of its own choice.
    const isWhole = length > 0 && body.readableLength === length && reply.hasHeader('content-type')
    reply.send(isWhole ? body.read() : body)
  })
}

/** An error handler, for a body that breaks off before any of it was sent. */
export function blameService(
  error: Error,
  { params }: FastifyRequest<{ Params: { app: string } }>,
  reply: FastifyReply,
): never {
  if (!bodyErrors.has(error)) throw error
  for (const name of ABOUT_THE_BODY) reply.removeHeader(name)
  throw new Refusal(502, messages.broken(params.app))
}
