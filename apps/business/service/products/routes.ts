import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import type { Database } from '../database/tables.ts'
import { Paging } from '../http/paging.ts'
import { listProducts } from './queries.ts'
import { ProductFilter, ProductPage } from './schemas.ts'

export const productRoutes: FastifyPluginAsyncZod<{ db: Database }> = async (service, { db }) => {
  service.get('/products', {
    config: { code: 'business:product:list' },
    schema: { querystring: ProductFilter.extend(Paging.shape), response: { 200: ProductPage } },
    handler: ({ caller, query }) => listProducts(db, caller, query),
  })
}
