import { NOBODY, type HolderChange } from '@portico/shared/access'
import { sql } from 'kysely'
import { among } from '../database/conditions.ts'
import type { Database } from '../database/tables.ts'
import { findAccounts, findDistinctHolders } from './accounts.ts'

/** Looks at users before a write. What it returns compares them afterwards. */
export type Watcher = (tx: Database) => Promise<() => Promise<HolderChange[]>>

/** Follows these users, and any that the write makes. */
export function watchUsers(ids: readonly number[]): Watcher {
  return async (tx) => {
    const newest = await tx
      .selectFrom('users')
      .select('id')
      .orderBy('id', 'desc')
      .limit(1)
      .execute()
    const watched = sql<boolean>`${among('id', ids)} or "id" > ${newest[0]?.id ?? 0}`
    const read = async () => new Map((await findAccounts(tx, watched)).map((u) => [u.id, u]))
    const before = await read()
    return async () => {
      const after = await read()
      return [...new Set([...before.keys(), ...after.keys()])].map((id) => ({
        before: before.get(id) ?? NOBODY,
        after: after.get(id) ?? NOBODY,
      }))
    }
  }
}

/** For a write that leaves the users as they are, but can change what their roles give them. */
export const watchEveryone: Watcher = async (tx) => async () =>
  (await findDistinctHolders(tx)).map((holder) => ({ before: holder, after: holder }))
