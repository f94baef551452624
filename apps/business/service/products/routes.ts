import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { containing, inScope } from '../database/conditions.ts'
import { pageOf } from '../database/pageOf.ts'
import type { Database } from '../database/tables.ts'

const Product = z.object({
  id: z.int(),
  sku: z.string(),
  name: z.string(),
  stock: z.int(),
  price: z.int().describe('In US cents.'),
  cost: z.int().optional().describe('In US cents, where business:product:cost reaches.'),
})

export const productRoutes: FastifyPluginAsyncZod<{ db: Database }> = async (service, { db }) => {
  service.get('/products', {
    config: { code: 'business:product:list' },
    schema: {
      querystring: z.object({ search: z.string().trim().max(200).optional() }),
      response: { 200: z.object({ items: z.array(Product), total: z.int() }) },
    },
    async handler({ caller, query: { search }, paging }) {
      let query = db.selectFrom('products').where(inScope(caller, 'business:product:list'))
      if (search) query = query.where(containing(search, ['name', 'sku']))

      const page = await pageOf(query.selectAll().orderBy('sku'), paging)
      const items = page.items.map(({ cost, ...product }) =>
        caller.mayTouch('business:product:cost', product) ? { ...product, cost } : product,
      )
      return { ...page, items }
    },
  })
}
