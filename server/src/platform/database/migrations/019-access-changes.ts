import type { Kysely } from 'kysely'

export async function createAccessChanges(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('accessChanges')
    .addColumn('revision', 'integer', (column) => column.primaryKey())
    .addColumn('mark', 'text', (column) => column.notNull())
    .addColumn('effect', 'text', (column) => column.notNull())
    .execute()
}
