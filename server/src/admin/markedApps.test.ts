import { expect, test } from 'vitest'
import { addCode, trailOf } from '../access/audit/fixtures/trail.ts'
import { pagesIn } from '../backend/fixtures/pagesIn.ts'
import { startWithBackend } from '../backend/fixtures/startWithBackend.ts'
import { refusal } from '../fixtures/client.ts'
import { ID } from '../fixtures/startPortal.ts'
import { upload } from './imports/fixtures/upload.ts'

const SYSTEM = '/api/system'

test('a limited admin sees what a release replaces, and takes the first one back', async () => {
  const { admin, actAs, addMarked, signInThere } = await startWithBackend()
  await addMarked()
  const [list, publish] = ['system:app:list', 'system:app:publish']
  const reader = await actAs('north', { nodes: [await addCode(admin, list)] })
  const keeper = await actAs('sales', { nodes: [await addCode(admin, publish)] })
  const clerk = await signInThere('clerk')
  const parts = `${SYSTEM}/apps/parts`

  expect((await reader.get(`${SYSTEM}/options/marked-apps`)).body.items).toEqual([
    { name: 'old', old: true },
    { name: 'parts', old: false },
  ])
  expect((await reader.get(`${parts}/releases`)).body.items).toMatchObject([
    { state: 'live', replaces: ['/stock/part'] },
  ])
  expect((await reader.get(parts)).body).toMatchObject({ backend: true, rollbackTo: '' })
  expect((await reader.post(`${parts}/rollback`, undefined)).status).toBe(403)
  expect(pagesIn((await clerk.session()).menus)).toContain('/parts/list')

  expect((await keeper.post(`${parts}/rollback`, undefined)).status).toBe(200)
  expect(pagesIn((await clerk.session()).menus)).toContain('/old/stock/part')
  expect((await reader.get(parts)).body).toMatchObject({ version: null, rollbackTo: null })
  expect(await trailOf(admin, 'action=release.rollback')).toMatchObject([
    { username: 'sales', target: 'parts' },
  ])
  // No other app could show the old front end's pages.
  expect((await keeper.post(`${SYSTEM}/apps/old/rollback`, undefined)).status).toBe(409)
})

test('a marked app is offered to no role or node, and its earlier nodes give nothing', async () => {
  const { admin, actAs } = await startWithBackend()
  const buyer = await actAs('sales', { nodes: ['shop.orders'] })
  const optionsOf = async (kind: string) =>
    (await admin.get(`${SYSTEM}/options/${kind}`)).body.items
  expect((await admin.patch(`${SYSTEM}/apps/shop`, { backend: true })).status).toBe(200)

  expect(pagesIn((await buyer.session()).menus)).toEqual([])
  expect(
    (await admin.get(`${SYSTEM}/explain/users/${ID.sales}?node=shop.orders`)).body,
  ).toMatchObject({ allowed: false, backend: { reason: 'unusedNode', app: 'shop' } })
  expect(await optionsOf('apps')).toMatchObject([{ name: 'system' }])
  expect(await optionsOf('nodes')).toContainEqual(
    expect.objectContaining({ key: 'shop.orders', grantable: false }),
  )
  const node = { type: 'page', title: { en: 'More' }, app: 'shop', page: 'stock', path: '/shop/a' }
  expect(await admin.post(`${SYSTEM}/menus`, node)).toMatchObject(refusal(409, 'app'))
  const file = 'menu_id,parent_id,menu_name,menu_type,path\n1,0,Parts,C,part'
  expect(await upload(admin, 'menus/import?app=old', file)).toMatchObject(refusal(409, 'app'))

  await admin.patch(`${SYSTEM}/apps/shop`, { backend: false })
  expect(pagesIn((await buyer.session()).menus)).toEqual(['/shop/orders'])
})
