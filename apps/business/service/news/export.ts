import { Readable } from 'node:stream'
import { say, type Locale, type Wording } from '@portico/shared/service'
import { stringify } from 'csv-stringify'
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import type { Database } from '../database/tables.ts'
import { selectNews } from './queries.ts'
import { NewsFilter, type News } from './schemas.ts'

const BATCH_SIZE = 500

const COLUMNS = {
  id: say('ID', 'ID'),
  title: say('Title', '标题'),
  category: say('Category', '分类'),
  status: say('Status', '状态'),
  author: say('Author', '作者'),
  createdAt: say('Created', '创建时间'),
  updatedAt: say('Updated', '更新时间'),
}

const WORDS: Record<News['category' | 'status'], Wording> = {
  company: say('Company', '公司'),
  product: say('Product', '产品'),
  event: say('Event', '活动'),
  people: say('People', '团队'),
  draft: say('Draft', '草稿'),
  published: say('Published', '已发布'),
}

/** The filtered list as CSV, of any length. */
export const newsExport: FastifyPluginAsyncZod<{ db: Database }> = async (service, { db }) => {
  service.get('/news/export', {
    config: { code: 'business:news:export' },
    schema: { querystring: NewsFilter },
    handler: ({ caller, query, locale }, reply) =>
      reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="news.csv"')
        .send(toCsv(selectNews(db, caller, 'business:news:export', query), locale)),
  })
}

function toCsv(news: ReturnType<typeof selectNews>, locale: Locale): Readable {
  const query = news.limit(BATCH_SIZE)

  // A cursor would hold the only connection for as long as a slow download lasts.
  async function* rows(): AsyncGenerator<object> {
    let batch = await query.execute()
    for (let last = batch.at(-1); last; last = batch.at(-1)) {
      for (const row of batch) {
        yield { ...row, category: WORDS[row.category][locale], status: WORDS[row.status][locale] }
      }
      batch = await query.where('id', '<', last.id).execute()
    }
  }

  return Readable.from(rows()).compose(
    stringify({
      columns: Object.entries(COLUMNS).map(([key, header]) => ({ key, header: header[locale] })),
      header: true,
      record_delimiter: 'windows',
      // Where Excel splits at semicolons or tabs, they must not start a cell with a formula in it.
      quoted_match: /[\r\n;\t]/,
      // Without these two, Excel garbles Chinese and runs a title such as =1+1.
      bom: true,
      escape_formulas: true,
    }),
  )
}
