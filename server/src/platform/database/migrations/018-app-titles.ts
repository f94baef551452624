import type { Kysely } from 'kysely'

export async function addAppTitles(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('apps').addColumn('givenTitle', 'text').execute()
}
