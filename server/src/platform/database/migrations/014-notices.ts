import type { ColumnDefinitionBuilder as Column, Kysely } from 'kysely'
import type { ColumnTypes } from './ColumnTypes.ts'

const required = (column: Column) => column.notNull()
const of = (key: string) => (column: Column) => column.notNull().references(key).onDelete('cascade')

export async function createNotices(db: Kysely<unknown>, types: ColumnTypes): Promise<void> {
  const table = (name: string) => db.schema.createTable(name)
  const ofApp = (name: string) => table(name).addColumn('app', 'text', of('apps.name'))
  const addressed = (name: string) =>
    ofApp(name)
      .addColumn('userId', 'integer', (c) => c.references('users.id').onDelete('cascade'))
      .addColumn('code', 'text')
      .addColumn('scoped', 'integer', required)
      .addColumn('departmentId', 'integer')
      .addColumn('ownerId', 'integer')
  const index = (name: string, ...columns: string[]) =>
    db.schema
      .createIndex([name, ...columns].join('_'))
      .on(name)
      .columns(columns)

  const steps = [
    ofApp('noticeTokens')
      .addColumn('id', 'integer', types.id)
      .addColumn('name', 'text', required)
      .addColumn('hash', 'text', (c) => c.notNull().unique())
      .addColumn('createdAt', 'text', required)
      .addColumn('createdBy', 'text', required)
      .addColumn('expiresAt', 'text')
      .addColumn('usedAt', 'text'),
    ofApp('notices')
      .addColumn('id', 'integer', types.id)
      .addColumn('key', 'text', required)
      .addColumn('text', 'text', required)
      .addColumn('link', 'text', required)
      .addColumn('sentAt', 'text', required)
      .addUniqueConstraint('notices_key', ['app', 'key']),
    index('notices', 'app', 'sentAt'),
    index('notices', 'sentAt'),
    addressed('noticeTargets').addColumn('noticeId', 'integer', of('notices.id')),
    index('noticeTargets', 'noticeId'),
    index('noticeTargets', 'userId', 'noticeId'),
    index('noticeTargets', 'app', 'code', 'noticeId'),
    table('noticeReads')
      .addColumn('noticeId', 'integer', of('notices.id'))
      .addColumn('userId', 'integer', of('users.id'))
      .addPrimaryKeyConstraint('noticeReads_key', ['noticeId', 'userId']),
    index('noticeReads', 'userId'),
    table('noticeMarks')
      .addColumn('userId', 'integer', (c) => of('users.id')(c).primaryKey())
      .addColumn('upTo', 'integer', required),
    addressed('countParts')
      .addColumn('id', 'integer', types.id)
      .addColumn('path', 'text', required)
      .addColumn('count', 'integer', required),
    index('countParts', 'userId'),
    index('countParts', 'app', 'code'),
    index('countParts', 'app', 'path'),
    ofApp('addressedCodes')
      .addColumn('code', 'text', required)
      .addPrimaryKeyConstraint('addressedCodes_key', ['app', 'code']),
    table('inboxRevision')
      .addColumn('id', 'integer', (c) => c.primaryKey())
      .addColumn('revision', 'integer', required),
    table('inboxChanges')
      .addColumn('revision', 'integer', (c) => c.primaryKey())
      .addColumn('app', 'text')
      .addColumn('targets', 'text', required)
      .addColumn('at', 'text', required),
  ]
  for (const step of steps) await step.execute()
}
