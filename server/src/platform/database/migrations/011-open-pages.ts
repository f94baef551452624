import type { Kysely } from 'kysely'

export async function addOpenPages(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .alterTable('apps')
    .addColumn('openPages', 'text', (column) => column.notNull().defaultTo('[]'))
    .execute()
}
