import type { Notifier } from '@portico/shared/service'
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { once } from '../database/once.ts'
import { pageOf } from '../database/pageOf.ts'
import type { Database } from '../database/tables.ts'
import { findNews, selectNews, withRights } from './queries.ts'
import { announceDraft, countDrafts } from './review.ts'
import { News, NewsChange, NewsFilter, NewsId, NewsInput, NewsPage } from './schemas.ts'
import { addNews, deleteNews, editNews } from './writes.ts'

type Options = { db: Database; notifier?: Notifier }

/** To read an item takes another code than to edit it, so some callers get nothing back. */
const EDITED = { 200: News, 204: z.undefined() }

export const newsRoutes: FastifyPluginAsyncZod<Options> = async (service, { db, notifier }) => {
  service.addHook('onReady', () => countDrafts(db, notifier))
  service.addHook('onResponse', async ({ method }, { statusCode }) => {
    if (method !== 'GET' && statusCode < 300) await countDrafts(db, notifier)
  })

  service.get('/news', {
    config: { code: 'business:news:list' },
    schema: { querystring: NewsFilter, response: { 200: NewsPage } },
    async handler({ caller, query, paging }) {
      const page = await pageOf(selectNews(db, caller, 'business:news:list', query), paging)
      return { ...page, items: page.items.map((row) => withRights(caller, row)) }
    },
  })

  service.get('/news/:id', {
    config: { code: 'business:news:query' },
    schema: { params: NewsId, response: { 200: News } },
    handler: async ({ caller, params }) =>
      withRights(caller, await findNews(db, caller, 'business:news:query', params.id)),
  })

  service.post('/news', {
    config: { code: 'business:news:add' },
    schema: { body: NewsInput, response: { 201: News } },
    async handler({ caller, body, idempotencyKey }, reply) {
      const news = await once(db, idempotencyKey, (db) => addNews(db, caller, body))
      if (news.status === 'draft') announceDraft(news, notifier)
      return reply.code(201).send(news)
    },
  })

  // The pages of release 0.1.0 edit with PUT.
  const Replacement = NewsInput.extend({ version: z.int().optional() })
  for (const [method, change] of Object.entries({ PATCH: NewsChange, PUT: Replacement })) {
    service.route({
      method,
      url: '/news/:id',
      config: { code: 'business:news:edit' },
      schema: { params: NewsId, body: change, response: EDITED },
      async handler({ caller, params, body }, reply) {
        const news = await editNews(db, caller, params.id, body)
        return news.may.query ? news : reply.code(204).send()
      },
    })
  }

  service.delete('/news/:id', {
    config: { code: 'business:news:delete' },
    schema: { params: NewsId, response: { 204: z.undefined() } },
    async handler({ caller, params }, reply) {
      await deleteNews(db, caller, params.id)
      return reply.code(204).send()
    },
  })
}
