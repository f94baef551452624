import type { ColumnDefinitionBuilder as Column, Kysely } from 'kysely'

const required = (column: Column): Column => column.notNull()

export async function addBackend({ schema }: Kysely<unknown>): Promise<void> {
  const statements = [
    schema
      .alterTable('apps')
      .addColumn('backend', 'integer', (column) => column.notNull().defaultTo(0)),
    schema.alterTable('sessions').addColumn('backendId', 'text'),
    schema.createIndex('sessions_backendId').on('sessions').column('backendId'),
    schema
      .createTable('backendAnswers')
      .addColumn('digest', 'text', (column) => column.primaryKey())
      .addColumn('answer', 'text', required)
      .addColumn('givenAt', 'text', required),
    schema
      .createTable('backendUsers')
      .addColumn('userId', 'integer', (column) =>
        column.primaryKey().references('users.id').onDelete('cascade'),
      )
      .addColumn('app', 'text', required)
      .addColumn('subject', 'text', required)
      .addColumn('digest', 'text')
      .addUniqueConstraint('backendUsers_subject', ['app', 'subject']),
    schema
      .createTable('backendSessions')
      .addColumn('id', 'text', (column) => column.primaryKey())
      .addColumn('secrets', 'text', required)
      .addColumn('digest', 'text')
      .addColumn('address', 'text', required)
      .addColumn('heldUntil', 'text', required),
  ]
  for (const statement of statements) await statement.execute()
}
