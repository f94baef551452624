import { expect, test } from 'vitest'
import { ALL, ann, SALES, startService } from '../fixtures/service.ts'

test.for([
  [{ 'product:list': ALL }, [undefined, undefined]],
  [{ 'product:list': ALL, 'product:cost': SALES }, [100, undefined]],
  [{ 'product:list': ALL, 'product:cost': ALL }, [100, 200]],
  [{ 'product:list': SALES, 'product:cost': ALL }, [100]],
])('%j sees the costs %j', async ([codes, costs]) => {
  const { db, as } = await startService()
  const product = { name: 'Desk', stock: 1, price: 500, ownerId: 9 }
  await db
    .insertInto('products')
    .values([
      { ...product, sku: 'A', cost: 100, departmentId: 10 },
      { ...product, sku: 'B', cost: 200, departmentId: 20 },
    ])
    .execute()
  const { items } = (await as(ann, codes)('GET /products')).json()
  expect(items.map(({ cost }) => cost)).toEqual(costs)
})
