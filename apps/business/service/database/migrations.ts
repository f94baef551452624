import type { Migration } from 'kysely/migration'

/** They run in order of name. Add a new one for each change; never edit one that has shipped. */
export const migrations: Record<string, Migration> = {
  '001-news': {
    async up({ schema }) {
      await schema
        .createTable('news')
        .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
        .addColumn('title', 'text', (column) => column.notNull())
        .addColumn('body', 'text', (column) => column.notNull().defaultTo(''))
        .addColumn('category', 'text', (column) => column.notNull().defaultTo('company'))
        .addColumn('status', 'text', (column) => column.notNull().defaultTo('draft'))
        .addColumn('author', 'text', (column) => column.notNull())
        .addColumn('version', 'integer', (column) => column.notNull().defaultTo(1))
        .addColumn('createdAt', 'text', (column) => column.notNull())
        .addColumn('updatedAt', 'text', (column) => column.notNull())
        .addColumn('ownerId', 'integer', (column) => column.notNull())
        .addColumn('departmentId', 'integer')
        .execute()
      for (const column of ['ownerId', 'departmentId', 'createdAt']) {
        await schema.createIndex(`news_${column}`).on('news').column(column).execute()
      }
    },
  },
  '002-products': {
    async up({ schema }) {
      await schema
        .createTable('products')
        .addColumn('id', 'integer', (column) => column.primaryKey().autoIncrement())
        .addColumn('sku', 'text', (column) => column.notNull().unique())
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('stock', 'integer', (column) => column.notNull())
        .addColumn('price', 'integer', (column) => column.notNull())
        .addColumn('cost', 'integer', (column) => column.notNull())
        .addColumn('ownerId', 'integer', (column) => column.notNull())
        .addColumn('departmentId', 'integer')
        .execute()
    },
  },
  '003-results': {
    async up({ schema }) {
      await schema
        .createTable('results')
        .addColumn('key', 'text', (column) => column.primaryKey())
        .addColumn('json', 'text', (column) => column.notNull())
        .addColumn('expiresAt', 'integer', (column) => column.notNull())
        .execute()
      await schema.createIndex('results_expiresAt').on('results').column('expiresAt').execute()
    },
  },
}
