import { sql, type Expression, type SqlBool } from 'kysely'
import { isOfBackend } from '../../organisation/users/backendPeople.ts'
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
