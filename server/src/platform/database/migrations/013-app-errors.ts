import type { Kysely } from 'kysely'

export async function createAppErrors(db: Kysely<unknown>): Promise<void> {
  const ofRelease = (name: string) =>
    db.schema
      .createTable(name)
      .addColumn('app', 'text', (c) => c.notNull().references('apps.name').onDelete('cascade'))
      .addColumn('version', 'text', (c) => c.notNull())

  await ofRelease('releaseCounts')
    .addColumn('opens', 'integer', (c) => c.notNull())
    .addColumn('errors', 'integer', (c) => c.notNull())
    .addPrimaryKeyConstraint('releaseCounts_key', ['app', 'version'])
    .execute()
  await ofRelease('appErrors')
    .addColumn('userId', 'integer', (c) => c.notNull().references('users.id').onDelete('cascade'))
    .addColumn('digest', 'text', (c) => c.notNull())
    .addColumn('message', 'text', (c) => c.notNull())
    .addColumn('stack', 'text', (c) => c.notNull())
    .addColumn('count', 'integer', (c) => c.notNull())
    .addColumn('lastAt', 'text', (c) => c.notNull())
    .addPrimaryKeyConstraint('appErrors_key', ['app', 'version', 'userId', 'digest'])
    .execute()
}
