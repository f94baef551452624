import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import type { Database } from '../database/tables.ts'
import { localeOf } from '../http/locale.ts'
import { Paging } from '../http/paging.ts'
import { countNews } from './countNews.ts'
import { exportNews } from './exportNews.ts'
import { addNews, deleteNews, editNews, listNews, readNews } from './queries.ts'
import { News, NewsChange, NewsFilter, NewsId, NewsInput, NewsPage, NewsStats } from './schemas.ts'

export const newsRoutes: FastifyPluginAsyncZod<{ db: Database }> = async (service, { db }) => {
  service.get('/news', {
    config: { code: 'business:news:list' },
    schema: { querystring: NewsFilter.extend(Paging.shape), response: { 200: NewsPage } },
    handler: ({ caller, query }) => listNews(db, caller, query),
  })

  service.get('/news/:id', {
    config: { code: 'business:news:query' },
    schema: { params: NewsId, response: { 200: News } },
    handler: ({ caller, params }) => readNews(db, caller, params.id),
  })

  service.post('/news', {
    config: { code: 'business:news:add' },
    schema: { body: NewsInput, response: { 201: News } },
    handler: async ({ caller, body }, reply) =>
      reply.code(201).send(await addNews(db, caller, body)),
  })

  service.put('/news/:id', {
    config: { code: 'business:news:edit' },
    schema: { params: NewsId, body: NewsChange, response: { 200: News } },
    handler: ({ caller, params, body }) => editNews(db, caller, params.id, body),
  })

  service.delete('/news/:id', {
    config: { code: 'business:news:delete' },
    schema: { params: NewsId },
    handler: async ({ caller, params }, reply) => {
      await deleteNews(db, caller, params.id)
      return reply.code(204).send()
    },
  })

  service.get('/news/export', {
    config: { code: 'business:news:export' },
    schema: { querystring: NewsFilter },
    handler: (request, reply) =>
      reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="news.csv"')
        .send(exportNews(db, request.caller, request.query, localeOf(request))),
  })

  service.get('/news/stats', {
    config: { code: 'business:news:stats' },
    schema: { response: { 200: NewsStats } },
    handler: ({ caller }) => countNews(db, caller),
  })
}
