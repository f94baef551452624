import type { Kysely } from 'kysely'

export async function addAppOrigins(db: Kysely<unknown>): Promise<void> {
  const apps = db.schema.alterTable('apps')
  for (const flag of ['isolated', 'hashRouter']) {
    await apps.addColumn(flag, 'integer', (column) => column.notNull().defaultTo(0)).execute()
  }
  for (const text of ['origin', 'apiPath', 'css']) await apps.addColumn(text, 'text').execute()
  await db.schema
    .createTable('appHosts')
    .addColumn('host', 'text', (column) => column.primaryKey())
    .execute()
}
