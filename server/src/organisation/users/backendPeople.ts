import { sql } from 'kysely'
import type { Database } from '../../platform/database/tables.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/** Whether the row of `users` in a query is someone whose account is at the company's back end. */
export const isOfBackend = sql<boolean>`exists (
  select 1 from "backendUsers" where "backendUsers"."userId" = "users"."id"
)`

export async function signsInAtBackend(db: Database, id: number): Promise<boolean> {
  const link = db.selectFrom('backendUsers').select('userId').where('userId', '=', id)
  return (await link.executeTakeFirst()) !== undefined
}

/** A password or a link of the portal's would let them in after the back end has shut them out. */
export async function requirePortalAccount(db: Database, id: number): Promise<void> {
  if (await signsInAtBackend(db, id)) throw new Refusal(409, message('users.backendSignIn'))
}

/** Apps and the audit trail know people by username, so no account of the portal gets such a one. */
export function isBackendUsername({ backend }: Settings, username: string): boolean {
  return backend !== undefined && new RegExp(`@${backend.app}(\\.\\d+)?$`, 'i').test(username)
}
