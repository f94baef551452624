import type { Database } from '../database/tables.ts'
import type { Author } from './Author.ts'
import { demoNews } from './demoNews.ts'
import { demoProducts } from './demoProducts.ts'

/** Fills a database that has never held a row, if there are authors. Gives the newest drafts. */
export async function seedDemo(db: Database, authors: Author[]) {
  if (authors.length === 0) return []
  return db.transaction().execute(async (transaction) => {
    // SQLite keeps a table's last id here even after its rows are deleted.
    const used = await transaction
      .$extendTables<{ sqlite_sequence: { name: string } }>()
      .selectFrom('sqlite_sequence')
      .select('name')
      .executeTakeFirst()
    if (used) return []
    const news = transaction.insertInto('news').values(demoNews(authors)).returningAll()
    await transaction.insertInto('products').values(demoProducts(authors)).execute()
    return (await news.execute()).filter(({ status }) => status === 'draft').slice(-5)
  })
}
