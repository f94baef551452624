import { sql, type Expression, type SqlBool } from 'kysely'
import { isOfBackend } from './backendPeople.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

/**
 * Whether the row of `users` in a query has no way to sign in yet. A user of single sign-on or of the
 * back end has one, and a password would let them in after they were shut out there.
 */
export function awaitsPassword({ sso }: Settings): Expression<SqlBool> {
  const hasNoOther = sql<boolean>`"passwordHash" is null and not ${isOfBackend}`
  if (!sso) return hasNoOther
  return sql`${hasNoOther} and not exists (
    select 1 from "ssoLinks" where "ssoLinks"."userId" = "users"."id" and "issuer" = ${sso.issuer}
  )`
}

/** The list's filter. While passwords are off, nobody has anything to activate. */
export function isActivated(settings: Settings, wanted: boolean | undefined): Expression<SqlBool> {
  if (wanted === undefined) return sql`true`
  const waits = settings.passwordSignIn ? awaitsPassword(settings) : sql<SqlBool>`false`
  return wanted ? sql`not (${waits})` : waits
}
