import { createHash, randomUUID } from 'node:crypto'
import type { FastifyRequest } from 'fastify'

/** With the user in it, nobody gets another's result by sending their key. */
export function idempotencyKeyOf({ caller, method, url, headers }: FastifyRequest): string {
  // A call with no key is the retry of no other.
  const given = (headers['idempotency-key'] ||= randomUUID())
  const call = JSON.stringify([caller.user.id, method, url, given])
  return createHash('sha256').update(call).digest('hex')
}
