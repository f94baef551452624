import { sql, type Kysely } from 'kysely'

/**
 * The few entries that hold a user's former name. `|| ''` is in the query too, where it keeps the
 * database from reading every change of a user through the index of actions.
 */
export async function indexFormerNames(db: Kysely<unknown>): Promise<void> {
  await sql`create index "audit_renamed" on "audit" ("ownerId")
    where "action" || '' in ('user.update', 'user.delete') and "before" like '%"name":%'`.execute(
    db,
  )
}
