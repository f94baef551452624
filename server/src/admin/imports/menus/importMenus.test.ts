import { classicManifest, siteManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { buildOf } from '../../../fixtures/builds.ts'
import { startPortal } from '../../../fixtures/startPortal.ts'
import { linesOf, upload } from '../fixtures/upload.ts'
import { startWithOldApp } from './fixtures/oldApp.ts'

const TABLE = `menu_id,menu_name,parent_id,order_num,path,component,query,is_frame,is_cache,menu_type,visible,status,perms,icon
7,车队,0,2,fleet,,,1,0,M,0,0,,system
8,司机,7,2,drivers,fleet/drivers,"{""shift"":1}",1,1,C,1,0,"system:driver:list,old:driver:list",#
9,车辆,7,1,cars,fleet/cars,,1,0,C,0,1,fleet:car:list,van
10,报废,9.0,1E+0,#,,,1,0,F,０,0.0,fleet:car:scrap,#
11,地图,0,3,https://maps.example.com,,,1,0,C,0,0,,#
12,帮助,0,1,https://help.example.com,,,0,0,M,0,0,,#`

test('RuoYi’s table imports once its clashing codes are moved, and again changes nothing', async () => {
  const { send, admin } = await startWithOldApp()
  const preview = await send(TABLE, '&dryRun=true')
  expect(preview.body).toMatchObject({ clashes: ['system'], errors: [{ row: 3, column: 'perms' }] })
  expect((await send(TABLE)).status).toBe(400)

  const { body } = await send(TABLE, '&moveCodes=true')
  expect(body.items).toMatchObject([
    { type: 'link', url: 'https://help.example.com', parent: 'old' },
    { type: 'directory', title: { 'zh-CN': '车队' }, icon: 'setting' },
    {
      type: 'page',
      path: '/old/fleet/cars',
      page: 'main',
      enabled: false,
      keepAlive: true,
      hidden: false,
    },
    { type: 'action', code: 'fleet:car:scrap', depth: 2 },
    {
      code: 'old:system.driver:list',
      hidden: true,
      keepAlive: false,
      query: { shift: '1' },
      icon: null,
    },
    { type: 'action', code: 'old:driver:list', row: 3 },
    { type: 'frame', url: 'https://maps.example.com' },
  ])
  expect(linesOf(body.warnings)).toEqual([expect.stringContaining('PORTICO_FRAME_ORIGINS')])
  const stored = (await admin.get('/api/system/menus')).body.items
  for (const { row, depth, action, changes, ...node } of body.items) {
    expect(stored).toContainEqual(expect.objectContaining(node))
  }
  expect((await admin.get('/api/system/apps')).body.items[0].prefixes).toEqual(['fleet'])
  expect((await send(TABLE, '&moveCodes=true')).body.counts).toEqual({
    create: 0,
    update: 0,
    keep: 7,
  })
})

test('route trees and flat lists import', async () => {
  const { send, admin } = await startWithOldApp()
  const meta = (title: string, more = {}) => ({ title, noCache: false, link: null, ...more })
  const data = [
    {
      path: '/',
      component: 'Layout',
      children: [{ path: 'home', component: 'home', meta: meta('Home') }],
    },
    {
      path: '/hr',
      component: 'layouts/Wide',
      meta: meta('People'),
      children: [
        {
          path: 'staff/:id(\\d+)',
          component: 'hr/one',
          hidden: true,
          meta: meta('One', { noCache: true }),
        },
        {
          path: 'x',
          component: 'InnerLink',
          meta: meta('Wiki', { link: 'https://example.com/w' }),
        },
      ],
    },
    { path: '/:all(.*)*', redirect: '/home' },
  ]
  expect((await send({ code: 200, data }, '&dryRun=true')).body.items).toMatchObject([
    { type: 'page', path: '/old/home', depth: 0, keepAlive: true },
    { type: 'directory', title: { en: 'People' } },
    { path: '/old/hr/staff/:id', hidden: true, keepAlive: false, depth: 1 },
    { type: 'frame', url: 'https://example.com/w' },
  ])

  const list = [
    { id: 3, pid: 1, name: 'Returns', path: '/shop/returns', sort: 2, hidden: 'true' },
    { id: 1, pid: -1, name: 'Desk' },
    { id: 2, pid: 1, name: 'Orders', path: '/shop/orders', sort: 1 },
    { id: 4, pid: 2, name: 'Void', perms: ['shop:order:void'] },
  ]
  const { body } = await upload(admin, 'menus/import?app=shop', JSON.stringify(list))
  expect(body.items).toMatchObject([
    { type: 'directory' },
    { key: 'shop.orders', action: 'keep' },
    { type: 'action', parent: 'shop.orders' },
    { path: '/shop/returns', hidden: true, dormant: true },
  ])
})

test('a route with no title is named by its path, and a row with none is refused', async () => {
  const { send } = await startWithOldApp()
  const edit = { path: 'edit/:id', component: 'user/edit', hidden: true }
  const { body } = await send([
    { path: '/login', hidden: true },
    { path: '/user', component: 'Layout', children: [edit] },
  ])
  expect(body.items).toMatchObject([
    { type: 'page', path: '/old/login', title: { en: '/login' }, hidden: true },
    { type: 'page', path: '/old/user/edit/:id', title: { en: '/user/edit/:id' } },
  ])
  expect(body.warnings).toMatchObject([1, 3].map((row) => ({ row, field: 'title' })))
  expect((await send('id,title,path\n1,,/cars')).body.errors).toMatchObject([{ field: 'title' }])
})

test('a menu that is imported into a site before its first release wakes with it', async () => {
  const { admin, actAs, portal } = await startPortal({ appUrl: 'http://{app}.localhost:0' })
  await admin.post('/api/system/apps', { name: 'old', isolated: true })
  const { body } = await upload(admin, 'menus/import?app=old&moveCodes=true', TABLE)
  const manifest = siteManifest({ name: 'old', version: '1', entry: 'index.html' })
  await portal.publish(buildOf(manifest, { 'index.html': '<h1>Old</h1>' }))
  expect((await admin.get('/api/system/apps/old')).body.granted).toBe(false)

  const drivers = body.items.find(({ path }: { path: string }) => path === '/old/fleet/drivers')
  const user = await actAs('sales', { nodes: [drivers.key] })
  expect(await user.session()).toMatchObject({
    apps: [{ name: 'old', format: 'site' }],
    permissions: ['old:system.driver:list'],
    closedPaths: expect.arrayContaining(['/old/fleet/cars']),
  })
  expect((await admin.get('/api/system/apps/old')).body.granted).toBe(true)
  const again = await upload(admin, 'menus/import?app=old&moveCodes=true', TABLE)
  expect(again.body.counts.create).toBe(0)
})

test('the preview says who loses a classic app’s paths, and counts only within scope', async () => {
  const { admin, actAs, portal } = await startPortal({ classicApps: true })
  const manifest = classicManifest({ name: 'old', version: '1', entry: 'index.html' })
  await portal.publish(buildOf(manifest, { 'index.html': '<h1>Old</h1>' }))
  const file = 'id,title,path\n1,Cars,/cars'
  const path = 'menus/import?app=old&dryRun=true'
  expect((await upload(admin, path, file)).body.losses).toEqual([])

  const user = await actAs('sales', { nodes: ['old.main'] })
  await actAs('north', { nodes: ['old.main'] })
  expect((await upload(admin, path, file)).body.losses).toEqual([
    'This takes something from 2 people:',
    '• The address /old/cars: 2 people',
    expect.stringContaining('only the roles that you grant that node'),
  ])

  const right = { key: 'import', type: 'action', title: { en: 'I' }, code: 'system:menu:import' }
  await admin.post('/api/system/menus', right)
  const nodes = ['import', 'system.menus.add']
  const limited = await actAs('support', { nodes, scope: 'department' })
  const { losses } = (await upload(limited, path, file)).body
  expect(losses).toContain('• The address /old/cars: nobody in your data scope')
  expect(losses.join()).not.toMatch(/\d/)

  await upload(admin, 'menus/import?app=old', file)
  expect((await user.session()).closedPaths).toEqual(['/old/cars'])
})

test('orphans, cycles and duplicates are named by row', async () => {
  const { send } = await startWithOldApp()
  const file =
    'id;pid;title;path;status\n1;9;Lost\n2;3;A\n3;2;B\n4;;C;/c\n4;;D;/d\n5;;E;/c\n6;;F;/f;maybe'
  expect(linesOf((await send(file, '&dryRun=true')).body.errors)).toEqual([
    expect.stringMatching(/^2 pid: Some rows have a parent that is not in the file.* parent 9/),
    '3 pid: This row is inside itself: rows 3 → 4 → 3.',
    '4 pid: This row is inside itself: rows 3 → 4 → 3.',
    '6 id: Row 5 has this id too.',
    '7 path: This repeats row 5.',
    '8 status: “maybe” is unclear. Write “true” or “false”.',
  ])
  const untitled = [{ component: 'a', children: [{ title: 'B', perms: 'old:b' }] }]
  expect((await send(untitled)).body.errors).toMatchObject([{ row: 1, field: 'title' }])
  expect((await send(Array.from({ length: 10_001 }, () => ({})))).status).toBe(413)
  expect((await send('[{"id": 1,]')).body.detail).toMatch(/^This is not valid JSON/)
  for (const start of ['// Menus\n', '```json\n', 'export const routes = ']) {
    expect((await send(`${start}[]`)).body.detail).toMatch(/^This file begins with code/)
  }
})

test('it takes the right to add nodes, and a prefix takes the right to edit apps', async () => {
  const { admin, actAs } = await startWithOldApp()
  const node = {
    key: 'import',
    type: 'action',
    title: { en: 'Import' },
    code: 'system:menu:import',
  }
  await admin.post('/api/system/menus', node)
  const path = 'menus/import?app=old&moveCodes=true'
  expect((await upload(await actAs('north', { nodes: ['import'] }), path, TABLE)).status).toBe(403)
  const editor = await actAs('sales', { nodes: ['import', 'system.menus.add'] })
  expect((await upload(editor, path, TABLE)).body).toMatchObject({
    clashes: ['system', 'fleet'],
    newPrefixes: [],
    counts: { create: 7 },
  })
})

test('a file whose codes would make too many nodes is refused', async () => {
  const { send } = await startWithOldApp()
  const perms = Array.from({ length: 300 }, (_, index) => `old:c${index}`)
  const rows = Array.from({ length: 70 }, (_, id) => ({ title: `Row ${id}`, perms }))
  expect(await send(rows)).toMatchObject({
    status: 413,
    body: { detail: 'This file would make more than 20,000 nodes. Split it.' },
  })
})
