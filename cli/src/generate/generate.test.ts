import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { writeAll } from './app/writeAll.ts'
import { newApp, SHOP, SPRING } from './fixtures/newApp.ts'

const entryWith = (options: string) =>
  `import { defineApp } from '@portico/shared'\nexport default defineApp({ ${options} })`
const entryOf = (template: string) =>
  readFileSync(join(import.meta.dirname, '../..', template, 'src/app.ts'), 'utf8')

test('it names each field, filter and operation that it leaves out', async () => {
  const { notes, codes } = await newApp().generate('orders', { from: SHOP })
  for (const cause of [
    'GET /orders/export',
    'GET /orders also requires X-Tenant',
    'GET /orders/{orderId}/lines',
    'filter after: only texts and enums',
    '"lines": it is a list. The service requires it',
    '"parent": it is an object',
    '"payer": its $ref people.yaml#/Payer is in another file',
    '"loop": its $ref #/components/schemas/Loop leads to no schema',
    '"either": it has several types',
    '"a\\"b": its name is not an identifier',
    'asks for billing:order:delete, which is no code of my-app',
    'pass deptId:department',
  ]) {
    expect.soft(notes.join('\n')).toContain(cause)
  }
  expect(codes.slice(0, 2)).toEqual(['my-app:sale:list', 'my-app:order:query'])
})

test('types, limits and read-only fields carry over, and the command can refine them', async () => {
  const app = newApp()
  await app.generate('orders deptId:department:required terms:label=Conditions', { from: SHOP })
  const editor = app.read('src/orders/OrderEditor.vue').replace(/\s+/g, ' ')
  for (const piece of [
    'hint="At least 3 characters" required > <ElInput v-model="form.title" maxlength="40" />',
    'label="Conditions" wide> <ElInput v-model="form.terms" type="textarea"',
    '<ElInputNumber v-model="form.count" :min="1" :precision="0" />',
    '<UserPicker v-model="form.buyerId" clearable />',
    'label="Dept" required> <DepartmentPicker v-model="form.deptId" />',
    'd(editor.item.placedAt,',
  ]) {
    expect.soft(editor).toContain(piece)
  }
  expect(editor).not.toMatch(/form\.(placedAt|id|version)\b/)
  expect(app.read('src/orders/OrderList.vue')).toContain('sort="amount"')
})

test('an add that is written out sends its idempotency key', async () => {
  const app = newApp()
  await app.generate('orders', { from: SHOP })
  const [add] = /async add\(.*?\n {2}},/s.exec(app.read('src/orders/api.ts')) ?? []
  expect(add).toContain('async add(values, idempotencyKey) {')
  expect(add).toContain("const headers = { 'Idempotency-Key': idempotencyKey }")
  expect(add).toMatch(/\.post\b[^]*, {\s+headers,?\s+}/)
})

test('a document gives the same code from a URL as JSON, and a dry run writes nothing', async () => {
  const server = createServer(({ url }, response) => {
    if (url === '/secret') return response.writeHead(401).end()
    response.end(url === '/docs' ? JSON.stringify(parse(readFileSync(SHOP, 'utf8'))) : '<html>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  const [one, other] = [newApp(), newApp()]
  const { created } = await one.generate('orders', { from: `${url}/docs`, dryRun: true })
  expect(created).toContain('src/orders/OrderList.vue')
  expect(one.contents()).toEqual(other.contents())
  await expect(one.generate('orders', { from: url })).rejects.toThrow('is a web page')
  await expect(one.generate('orders', { from: `${url}/secret` })).rejects.toThrow('answered 401')

  await one.generate('orders', { from: `${url}/docs` })
  await other.generate('orders', { from: SHOP })
  expect(one.contents()).toEqual(other.contents())
})

test('a team’s files keep every character, and new code follows their style', async () => {
  const entry = [
    '\uFEFFimport { defineApp as define } from "@portico/shared";',
    'import { more } from "./more.ts";',
    'const pages = {',
    '\t...more,',
    '\thome:   { path: "/home" } // }, last',
    '};',
    'export default define({ name: "shop", title: "商店", pages } as const);',
  ].join('\r\n')
  const mocks = `import { a } from './a.ts' // ours\nconst all = { 'GET /a': a }\nexport default all\n`
  const app = newApp({ 'src/app.ts': entry, 'src/mocks.ts': mocks })
  await app.generate('/v1/purchase_orders title')

  const added = /\r\n\tpurchaseOrders: {\r\n\t\tpath: "\/purchase-orders",[^]*\r\n\t},/
  expect(app.read('src/app.ts').replace(added, '')).toBe(entry.replace('} //', '}, //'))
  expect(app.read('src/mocks.ts')).toBe(
    `import { a } from './a.ts' // ours
import purchaseOrderMocks from './purchase-orders/mocks.ts'
const all = { 'GET /a': a,
  ...purchaseOrderMocks,
}
export default all
`,
  )
  expect(app.read('src/purchase-orders/api.ts')).toContain('(app, "/v1/purchase_orders");')
  expect(app.read('src/purchase-orders/PurchaseOrderList.vue')).toContain('新增')
})

test('an app with no mocks gets them, and each kind of catalogue gets its texts', async () => {
  const app = newApp({ 'src/zh.json': '{\n    "own": "自己的"\n}\n' })
  rmSync(join(app.root, 'src/mocks.ts'))
  app.define(`messages: { en: { own: 'Own' }, 'zh-CN': () => import('./zh.json'), ja: {} }`)
  const { created, notes } = await app.generate('parts name:label=名称')

  expect(created).toContain('src/mocks.ts')
  expect(notes).toContain('Translate "parts" for: ja.')
  expect(app.read('src/app.ts')).toContain("name: 'Name'")
  expect(app.read('src/zh.json')).toMatch(/^{\n {4}"own": "自己的",\n {4}"parts": {\n {8}"/)
  expect(JSON.parse(app.read('src/zh.json')).parts.fields).toEqual({ name: '名称' })
})

test.each<[string, string, object?, Record<string, string>?]>([
  ['parts', 'List its fields'],
  ['name:required', 'is no path'],
  ['2024 name', 'Give --name'],
  ['parts name name', 'named twice'],
  ['parts first-name', 'Begin with a name'],
  ['parts id', 'has its id already'],
  ['parts name:string', '"string" is no type (text,'],
  ['parts state:enum', 'List its choices'],
  ['parts name:max=ten', 'takes a number'],
  ['parts size:number:min=2:max=1', 'min is above'],
  ['parts due:date:max=1', 'Only texts and numbers'],
  ['notes text', 'has the key "notes" already'],
  ['parts name', 'There is a src/parts already', {}, { 'src/parts/own.ts': '' }],
  ['parts name', 'src/mocks.ts has a syntax error', {}, { 'src/mocks.ts': 'export default {' }],
  ['parts name', 'must be an object', {}, { 'src/mocks.ts': 'export default make()' }],
  ['parts name', 'as a React app is', {}, { 'src/app.ts': entryOf('template-react') }],
  ['parts name', "company's back end", {}, { 'src/app.ts': entryOf('template-ruoyi') }],
  ['parts name', "Write the app's name out", {}, { 'src/app.ts': entryWith('name: x()') }],
  [
    'parts name',
    'has a page at /parts/:no',
    {},
    { 'src/app.ts': entryWith("name: 'shop', pages: { a: { path: '/parts/:no' } }") },
  ],
  [
    'parts name',
    'messages for "en"',
    {},
    { 'src/app.ts': entryWith("name: 'shop', pages: {}, messages: { en: load }") },
  ],
  ['parts', 'There is no such file', { from: 'missing.yaml' }],
  [
    'parts',
    'is not an OpenAPI document',
    { from: import.meta.filename.replace(/src.generate.*/, 'package.json') },
  ],
  [
    'parts',
    'It has lists at: /orders, /old/events, /new/events, /tallies, /articles.',
    { from: SHOP },
  ],
  ['events', 'whole path: /old/events, /new/events', { from: SHOP }],
  ['lines', 'belongs to another record', { from: SHOP }],
  ['imports', 'There is no GET /imports', { from: SHOP }],
  ['orders titel:required', 'no such field. It has title,', { from: SHOP }],
  ['goods', 'Add `api: { envelope: true }`', { from: SPRING }],
])('%s is refused with "%s", and changes nothing', async (line, cause, options, files) => {
  const app = newApp(files)
  const before = app.contents()
  await expect(app.generate(line, options)).rejects.toThrow(cause)
  expect(app.contents()).toEqual(before)
})

test('a write that fails half way is undone', () => {
  const app = newApp()
  mkdirSync(join(app.root, 'src/folder.ts'))
  const before = app.contents()
  const changed = new Map(['src/app.ts', 'src/folder.ts'].map((file) => [file, '']))
  expect(() => writeAll(app.root, new Map([['src/a/b.ts', '']]), changed)).toThrow(
    'Nothing was written',
  )
  expect(app.contents()).toEqual(before)
})
