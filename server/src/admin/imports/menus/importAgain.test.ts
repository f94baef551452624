import { expect, test } from 'vitest'
import { buildOf, page, SHOP } from '../../../fixtures/builds.ts'
import { startPortal } from '../../../fixtures/startPortal.ts'
import { upload } from '../fixtures/upload.ts'
import { startWithOldApp } from './fixtures/oldApp.ts'
import type { ImportedNode } from './schemas.ts'

const FILE = `id,pid,title,type,path,perms,sort,hidden
1,0,农场,M,farm,,1,0
2,1,鸡舍,C,hens,old:hen:list,1,0
3,2,喂食,F,,old:hen:feed,1,0
4,1,谷仓,C,barns,,2,0
5,0,天气,M,https://example.com/sky,,2,0
6,0,备用,M,spare,,3,0`

const keysOf = ({ items }: { items: ImportedNode[] }) => items.map(({ key }) => key).sort()
const changesOf = ({ items }: { items: ImportedNode[] }) =>
  items.flatMap(({ row, changes }) =>
    changes.map(({ field, from, to }) => `${row} ${field} ${JSON.stringify([from, to])}`),
  )

test('nodes that an admin has renamed or moved are found again, and stay so', async () => {
  const { send, admin } = await startWithOldApp()
  const first = (await send(FILE)).body
  const edit = async (key: string, body: object) =>
    expect((await admin.patch(`/api/system/menus/${key}`, body)).status).toBe(200)
  for (const { key } of first.items) await edit(key, { title: { en: `My ${key}` } })
  await edit(first.items[1].key, { parent: null, path: '/old/poultry' })

  const { body } = await send(FILE)
  expect(body).toMatchObject({ counts: { create: 0, update: 0, keep: 6 }, differing: 6 })
  expect(keysOf(body)).toEqual(keysOf(first))
  expect((await admin.get(`/api/system/menus/${first.items[1].key}`)).body.parent).toBe(null)
})

test('an update shows old and new values, keeps grants, and takes the right to edit', async () => {
  const { send, admin, actAs } = await startWithOldApp()
  const first = (await send(FILE)).body
  const [, hens, feed] = first.items
  const user = await actAs('sales', { nodes: [hens.key, feed.key] })
  await admin.patch(`/api/system/menus/${feed.key}`, { title: { ...feed.title, en: 'Feed' } })
  const file = FILE.replace('农场', '牧场')
    .replace('喂食', '投喂')
    .replace('barns,,2,0', 'barns,,0,1')
    .replace('/sky', '/rain')

  const preview = (await send(file, '&update=true&dryRun=true')).body
  expect(changesOf(preview)).toEqual([
    '2 title [{"zh-CN":"农场"},{"zh-CN":"牧场"}]',
    '5 hidden [false,true]',
    '5 order [20,10]',
    '3 order [10,20]',
    '4 title [{"en":"Feed","zh-CN":"喂食"},{"en":"Feed","zh-CN":"投喂"}]',
    '6 url ["https://example.com/sky","https://example.com/rain"]',
  ])
  expect((await send(file, '&dryRun=true&limit=5')).body.items).toMatchObject(
    [2, 5, 3, 4, 6].map((row) => ({ row, action: 'keep' })),
  )

  const right = { key: 'import', type: 'action', title: { en: 'I' }, code: 'system:menu:import' }
  await admin.post('/api/system/menus', right)
  const adder = await actAs('north', { nodes: ['import', 'system.menus.add'] })
  expect((await upload(adder, 'menus/import?app=old&update=true', file)).status).toBe(403)

  const { body } = await send(file, '&update=true')
  expect(body.counts).toEqual({ create: 0, update: 5, keep: 1 })
  expect(keysOf(body)).toEqual(keysOf(first))
  expect((await user.session()).permissions).toEqual(['old:hen:feed', 'old:hen:list'])
  expect((await send(file)).body).toMatchObject({ counts: { keep: 6 }, differing: 0 })
  // A reply has no codes, and that is no reason to take them away.
  const reply = [{ title: '牧场', path: 'farm', children: [{ title: '鸡舍', path: 'hens' }] }]
  expect((await send(reply, '&update=true')).body.counts).toEqual({ create: 0, update: 0, keep: 2 })
})

test('the admin says whether a page under a new path is the earlier one', async () => {
  const { send } = await startWithOldApp()
  await send(FILE)
  const file = FILE.replace(',farm,', ',ranch,')
  expect((await send(file)).body.detail).toContain(
    'at /old/ranch/hens, which was at /old/farm/hens',
  )
  const answer = async (value: string) =>
    (await send(file, `&update=true&dryRun=true&answers=paths:${value}`)).body
  expect((await answer('new')).counts.create).toBe(3)
  expect(changesOf(await answer('same'))).toEqual([
    '3 path ["/old/farm/hens","/old/ranch/hens"]',
    '5 path ["/old/farm/barns","/old/ranch/barns"]',
  ])
  const elsewhere = FILE.replace('2,1,鸡舍', '2,6,鸡舍')
  expect(changesOf((await send(elsewhere, '&update=true&answers=paths:same')).body)).toEqual([
    '3 parent [{"zh-CN":"农场"},{"zh-CN":"备用"}]',
    '3 path ["/old/farm/hens","/old/spare/hens"]',
  ])
})

test('another file for the same app adds its own nodes, whatever its ids and codes', async () => {
  const { send } = await startWithOldApp()
  await send(FILE)
  const other =
    'id,pid,title,type,path,perms\n1,0,渔场,M,pond,\n2,1,鱼,C,fish,\n3,2,喂食,F,,old:hen:feed'
  expect((await send(other)).body.counts).toEqual({ create: 3, update: 0, keep: 0 })
})

test('what the app’s first release declares is not imported beside it', async () => {
  const { admin, portal } = await startPortal()
  await admin.post('/api/system/apps', { name: 'old' })
  const file = FILE.replace('hens,old', '/hens,old')
  const send = async (query = '') =>
    (await upload(admin, `menus/import?app=old${query}`, file)).body
  expect((await send()).counts.create).toBe(6)
  const pages = [page('/old/hens', 'old:hen', ['feed'])]
  await portal.publish(buildOf({ ...SHOP, name: 'old', pages, widgets: [] }))

  expect((await send()).counts).toEqual({ create: 0, update: 0, keep: 6 })
  const { counts, items } = await send('&update=true')
  expect(counts.create).toBe(0)
  expect(items.slice(0, 3)).toMatchObject([
    { parent: 'old', action: 'update' },
    { key: 'old.hens', action: 'keep' },
    { key: 'old.hens.feed', action: 'keep' },
  ])
  expect((await send()).differing).toBe(0)
})
