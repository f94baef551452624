import { hash } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { DAY_MS, fromNow, now } from '../../platform/time/time.ts'

/**
 * Honours `Idempotency-Key`. `add` returns what identifies its record, and on a retry it gets that
 * back as `earlier`. The key commits with the record, so a refused add leaves it free. No reply is
 * kept: the route reads the record again, under the rights that the caller has by then.
 */
export async function addOnce<Result>(
  tx: Database,
  { actor, url, headers }: FastifyRequest,
  add: (earlier: Result | undefined) => Promise<Result>,
): Promise<Result> {
  const key = headers['idempotency-key']
  if (!key) return add(undefined)

  const id = hash('sha256', JSON.stringify([actor.user.id, url, key]), 'base64url')
  await tx.deleteFrom('keyedAdds').where('expiresAt', '<', now()).execute()
  // This waits for a try that is still under way, on whichever replica.
  const { result: earlier } = await tx
    .insertInto('keyedAdds')
    .values({ id, expiresAt: fromNow(DAY_MS) })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ id }))
    .returning('result')
    .executeTakeFirstOrThrow()
  const result = await add(earlier === null ? undefined : JSON.parse(earlier))
  await tx
    .updateTable('keyedAdds')
    .set('result', JSON.stringify(result))
    .where('id', '=', id)
    .execute()
  return result
}

/** For a retry that differs in what no edit could bring along, such as its key. */
export function addedEarlier(name: string): Refusal {
  return new Refusal(409, message('records.addedEarlier', { name }))
}

/**
 * For a token, whose secret cannot be read again. A retry makes another, once `revoke` has ended the
 * one that nobody saw.
 */
export async function addTokenOnce<Token extends { id: number }>(
  tx: Database,
  request: FastifyRequest,
  { add, revoke }: { add(): Promise<Token>; revoke(id: number): Promise<unknown> },
): Promise<Token> {
  let token!: Token
  await addOnce<number>(tx, request, async (earlier) => {
    if (earlier !== undefined) await revoke(earlier)
    token = await add()
    return token.id
  })
  return token
}
