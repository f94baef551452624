import { expect, test } from 'vitest'
import { openDatabaseOf } from '../../access/audit/fixtures/openDatabaseOf.ts'
import { refusal } from '../../fixtures/client.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { startPortal } from '../../fixtures/startPortal.ts'

const MENUS = '/api/system/menus'
const title = { en: 'Team wiki' }
const PAGE = { type: 'page', title, app: 'shop', page: 'orders', path: '/shop/open' }

test('an admin adds, moves and deletes nodes of their own', async () => {
  const { admin, signIn } = await startPortal({ frameOrigins: ['https://*.example.com'] })
  const user = await signIn('sales')
  const frame = { type: 'frame', title, url: 'https://wiki.example.com/', everyone: true }
  expect((await admin.post(MENUS, frame)).body).toMatchObject({ key: 'team-wiki', declared: false })
  expect((await admin.post(MENUS, { type: 'directory', title })).body.key).toBe('team-wiki.2')
  await admin.patch(`${MENUS}/team-wiki`, { parent: 'team-wiki.2' })
  await admin.patch(`${MENUS}/team-wiki.2`, { opens: 'team-wiki' })
  expect((await user.session()).menus).toMatchObject([
    { opens: 'team-wiki', children: [{ type: 'frame', url: frame.url }] },
  ])
  expect((await admin.get(`${MENUS}?search=wiki.example`)).body.total).toBe(1)

  expect((await admin.delete(`${MENUS}/team-wiki.2`)).body.detail).toContain('still contains')
  expect((await admin.delete(`${MENUS}/team-wiki`)).status).toBe(204)
  expect((await admin.get(`${MENUS}/team-wiki.2`)).body.opens).toBeNull()
  expect((await user.session()).menus).toEqual([])
  expect((await admin.delete(`${MENUS}/shop.stock`)).body.detail).toContain('Disable it instead')
})

test('a save that cannot work names the field and the cause', async () => {
  const { admin } = await startPortal()
  await admin.post(MENUS, { ...PAGE, key: 'order', path: '/shop/orders/:id' })
  const before = (await admin.get(MENUS)).body
  for (const [node, status, field, cause] of [
    [{ ...PAGE, path: '/login' }, 400, 'path', '/login is reserved for the portal'],
    [{ ...PAGE, path: '/system/x' }, 400, 'path', 'reserved for the app system'],
    [{ ...PAGE, path: '/shop/stock' }, 409, 'path', 'shop.stock'],
    [{ ...PAGE, path: '/shop/orders/:number' }, 409, 'path', '/shop/orders/:id'],
    [{ ...PAGE, path: null }, 400, 'path', 'required'],
    [{ ...PAGE, page: 'unknown' }, 400, 'page', 'no page unknown'],
    [{ ...PAGE, app: 'unknown' }, 400, 'app', 'no app unknown'],
    [{ ...PAGE, key: 'shop' }, 409, 'key', 'taken'],
    [{ ...PAGE, code: 'system:user:add' }, 400, 'code', 'The app system owns'],
    [{ ...PAGE, code: 'shop:*' }, 400, 'code', '“*”'],
    [{ ...PAGE, code: 'shop:open', everyone: true }, 400, 'everyone', 'code'],
    [{ ...PAGE, parent: 'shop.orders.add' }, 400, 'parent', 'no directory or page'],
    [{ ...PAGE, url: 'https://example.com' }, 400, 'url', 'type page'],
    [{ ...PAGE, title: { en: '' } }, 400, 'title', 'one language'],
    [{ type: 'action', title, code: 'other:thing' }, 400, 'code', 'No app owns'],
    [{ type: 'link', title, url: 'javascript:void 0' }, 400, 'url', 'http://'],
    [{ type: 'frame', title, url: 'https://example.com' }, 400, 'url', 'PORTICO_FRAME_ORIGINS'],
  ] as const) {
    const reply = await admin.post(MENUS, node)
    expect(reply).toMatchObject(refusal(status, field))
    expect(reply.body.detail).toContain(cause)
  }
  const cycle = await admin.patch(`${MENUS}/shop`, { parent: 'shop.orders' })
  expect(cycle).toMatchObject(refusal(400, 'parent'))
  expect((await admin.get(MENUS)).body).toEqual(before)
})

test('the pickers offer each app’s pages, and say which nodes the caller can grant', async () => {
  const { actAs } = await startPortal()
  const user = await actAs('sales', { nodes: ['system.roles', 'shop.stock'] })
  const { items } = (await user.get('/api/system/options/nodes')).body
  expect(items.filter((n) => n.grantable).map((n) => n.key)).toEqual(['system.roles', 'shop.stock'])
  expect((await user.get('/api/system/options/apps')).body.items[0]).toMatchObject({
    name: 'shop',
    pages: [{ key: 'orders', code: 'shop:order:list' }, { key: 'stock' }],
  })
})

test('a node moves, but not into itself, and a granted node says which roles use it', async () => {
  const { admin, addRole } = await startPortal()
  await admin.post(`${MENUS}/shop.stock/move`, { parent: 'system', before: 'system.users' })
  const { items } = (await admin.get(MENUS)).body
  const keys = items.filter(({ parent }) => parent === 'system').map(({ key }) => key)
  expect(keys[keys.indexOf('system.users') - 1]).toBe('shop.stock')
  expect(await admin.post(`${MENUS}/system/move`, { parent: 'shop.stock' })).toMatchObject(
    refusal(400, 'parent'),
  )
  expect(
    await admin.post(`${MENUS}/shop/move`, { parent: null, before: 'shop.stock' }),
  ).toMatchObject(refusal(400, 'before'))

  await admin.post(MENUS, { ...PAGE, key: 'open' })
  await addRole('clerk', { nodes: ['open'] })
  expect((await admin.delete(`${MENUS}/open`)).body.detail).toBe(
    '“Team wiki” (open) is still used by the role clerk.',
  )
})

test('no write leaves a page without the code that its app checks', async () => {
  const { admin } = await startPortal()
  for (const [edit, field] of [
    [{ everyone: true, code: null }, 'everyone'],
    [{ everyone: true }, 'everyone'],
    [{ code: null }, 'code'],
  ] as const) {
    const reply = await admin.patch(`${MENUS}/shop.orders`, edit)
    expect(reply).toMatchObject(refusal(400, field))
    expect(reply.body.detail).toContain('checks the code shop:order:list')
  }
  expect(await admin.post(MENUS, { ...PAGE, everyone: true })).toMatchObject(
    refusal(400, 'everyone'),
  )

  const menus = [{ key: 'shop.orders', everyone: true, code: null }]
  expect((await admin.post('/api/system/config', { version: 1, menus })).body).toEqual({
    changes: [],
    warnings: [expect.stringContaining('keeps the code shop:order:list')],
  })
})

test('a page whose code 0.1.0 erased has it again, and nobody loses the page', async () => {
  const dataDir = folderWith()
  const old = await startPortal({ dataDir })
  await old.actAs('sales', { nodes: ['shop.orders', 'shop.stock'] })
  await old.portal.close()
  const db = await openDatabaseOf(dataDir)
  const store = (key: string, edits: object) =>
    db
      .updateTable('nodes')
      .set({ edits: JSON.stringify(edits) })
      .where('key', '=', key)
      .execute()
  await store('shop.orders', { everyone: true, code: null, pinned: true })
  await store('shop.stock', { code: null })

  const { admin, signIn } = await startPortal({ dataDir })
  const { permissions } = await (await signIn('sales')).session()
  expect(permissions).toEqual(['shop:order:list', 'shop:stock:list'])
  const north = await signIn('north')
  const open = { permissions: [], menus: [{ children: [{ key: 'shop.orders' }] }] }
  expect(await north.session()).toMatchObject(open)

  expect((await admin.patch(`${MENUS}/shop.orders`, { title })).status).toBe(200)
  const { body: config } = await admin.get('/api/system/config')
  expect(config.menus).toContainEqual(expect.objectContaining({ everyone: true, code: null }))
  expect((await admin.post('/api/system/config', config)).body.changes).toEqual([])
  expect(await north.session()).toMatchObject(open)

  await admin.patch(`${MENUS}/shop.orders`, { everyone: false })
  expect((await north.session()).menus).toEqual([])
})

test('a node gives the manifest’s value of each edited setting, and saving it undoes the edit', async () => {
  const { admin } = await startPortal()
  const edits = { title, parent: 'system', code: 'shop:other', path: '/shop/other', order: 7 }
  await admin.patch(`${MENUS}/shop.stock`, edits)
  const { original } = (await admin.get(`${MENUS}/shop.stock`)).body
  expect(original).toMatchObject({ title: { en: 'stock' }, code: 'shop:stock:list' })
  expect((await admin.patch(`${MENUS}/shop.stock`, original)).body.edited).toEqual([])
})
