import type { Kysely } from 'kysely'

export async function createKeyedAdds(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('keyedAdds')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('result', 'text')
    .addColumn('expiresAt', 'text', (column) => column.notNull())
    .execute()
  await db.schema.createIndex('keyedAdds_expiresAt').on('keyedAdds').column('expiresAt').execute()
}
