import type { Kysely } from 'kysely'

export async function createEndedLinks(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('endedLinks')
    .addColumn('hash', 'text', (column) => column.primaryKey())
    .addColumn('reason', 'text', (column) => column.notNull())
    .addColumn('expiresAt', 'text', (column) => column.notNull())
    .execute()
  await db.schema.createIndex('endedLinks_expiresAt').on('endedLinks').column('expiresAt').execute()
}
