import { NOBODY, type Holder, type HolderChange } from '@portico/shared/access'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Author } from '../actors/author.ts'
import { recordEvents } from '../audit/recordEvent.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { touchesSession } from './effects.ts'
import { userEvents } from './userEvents.ts'
import { hasNewPassword, type Watch } from './watchers.ts'

export interface Settled {
  /** With one for all that the rules cannot tell apart. */
  changes: HolderChange[]
  /** The users whose sessions it changed or ended. */
  touched: number[]
}

/**
 * Records what a write did to the watched users, and ends the API tokens of those whom it disabled
 * or gave a new password.
 */
export async function settleUsers(
  { tx, before }: { tx: Database; before: Snapshot },
  after: Snapshot,
  author: Author,
  watch: Watch,
): Promise<Settled> {
  const touched: number[] = []
  const distinct = new Map<string, HolderChange>()
  for await (const changes of watch.compare()) {
    const events = changes.flatMap((change) => userEvents(change, before, after))
    await recordEvents(tx, author, events)
    const shutOut = changes.filter((change) => hasNewPassword(change) || !change.user.enabled)
    await endApiTokens(
      tx,
      shutOut.map(({ user }) => user.id),
    )
    for (const change of changes) {
      const holders = { before: holderOf(change.before), after: holderOf(change.after) }
      distinct.set(JSON.stringify(holders), holders)
      if (touchesSession(change)) touched.push(change.user.id)
    }
  }
  return { changes: [...distinct.values()], touched }
}

function holderOf(user: Holder | undefined): Holder {
  if (!user) return NOBODY
  const { enabled, roles, departmentId } = user
  return { enabled, roles, departmentId }
}

export async function endApiTokens(tx: Database, userIds: readonly number[]): Promise<void> {
  if (userIds.length > 0) await tx.deleteFrom('apiTokens').where(among('userId', userIds)).execute()
}
