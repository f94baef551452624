import { sql, type Expression, type SqlBool } from 'kysely'
import type { Write } from '../access/openAccessStore.ts'
import { recordEvent } from '../audit/recordEvent.ts'
import { readUser } from './queries.ts'

/** A lock stops new sign-ins only, or whoever guesses at a password could sign its user out. */
export function isUnlocked(): Expression<SqlBool> {
  return sql`coalesce("lockedUntil", '') <= ${new Date().toISOString()}`
}

export async function unlockUser({ tx, actor }: Write, id: number): Promise<void> {
  const { username, departmentId, lockedUntil } = await readUser(tx, actor.reach, id)
  if (lockedUntil === null) return
  await tx.updateTable('users').set({ lockedUntil: null }).where('id', '=', id).execute()
  await recordEvent(tx, actor, {
    action: 'user.unlock',
    target: username,
    about: { ownerId: id, departmentId },
  })
}
