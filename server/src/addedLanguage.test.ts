import { expect, test } from 'vitest'
import { openDatabaseOf } from './access/audit/fixtures/openDatabaseOf.ts'
import { addCode } from './access/audit/fixtures/trail.ts'
import { upload } from './admin/imports/fixtures/upload.ts'
import { buildOf, SHOP } from './fixtures/builds.ts'
import { clientOf, refusal } from './fixtures/client.ts'
import { folderWith } from './fixtures/folders.ts'
import { ID, startPortal } from './fixtures/startPortal.ts'

const JA = { 'accept-language': 'fr, ja-JP;q=0.9, en;q=0.5' }
const ZH = { 'accept-language': 'zh-CN' }

const SERVER = {
  users: { usernameTaken: 'ユーザー名 {username} は使用済みです。' },
  access: { needs: '権限 {codes} が必要です。' },
  issues: { notText: '文字列を指定してください。' },
  via: { apiToken: 'API トークン「{name}」' },
  adminRole: { name: '管理者' },
  userSheet: {
    // The last two cannot be read back: one is another column's heading, and one has no letters.
    headings: { username: 'ユーザー名', status: '状態', email: 'login', phone: '☎' },
    active: '有効',
    disabled: '無効',
  },
}

async function startInJapanese() {
  const dataDir = folderWith()
  const languagesDir = folderWith({
    'ja/server.json': JSON.stringify(SERVER),
    'ja/shell.json': '{"retry": "再試行"}',
  })
  return { ...(await startPortal({ dataDir, languagesDir })), dataDir }
}

test('anyone learns of an added language, and gets its catalogues for the browser', async () => {
  const { visitor } = await startInJapanese()
  expect((await visitor.get('/api/portal')).body.languages).toEqual([{ tag: 'ja', name: '日本語' }])
  const shell = await visitor.get('/_/languages/ja/shell.json')
  expect(shell.body).toEqual({ retry: '再試行' })
  expect(shell.headers.get('cache-control')).toBe('no-cache')
  expect((await visitor.get('/_/languages/ja/console.json')).body).toEqual({})
  expect((await visitor.get('/_/languages/ja/server.json')).status).toBe(404)
  expect((await visitor.get('/_/languages/de/shell.json')).status).toBe(404)
})

test('a refusal is in the added language, or in English where that has no text', async () => {
  const { admin } = await startInJapanese()
  const add = (user: object) => admin.call('POST', '/api/system/users', user, JA)
  const taken = await add({ username: 'sales', name: 'S' })
  expect(taken.body.detail).toBe('ユーザー名 sales は使用済みです。')
  expect(taken.headers.get('content-language')).toBe('ja')
  expect((await add({ username: 5 })).body.errors).toEqual(
    expect.arrayContaining([
      { field: 'username', message: '文字列を指定してください。' },
      { field: 'name', message: 'This is required.' },
    ]),
  )
})

test('users that were exported in it import again unchanged, whoever sends them', async () => {
  const { admin } = await startInJapanese()
  await admin.patch(`/api/system/users/${ID.north}`, { enabled: false, phone: '555 0100' })
  const { body: csv } = await admin.get('/api/system/users/export?lang=ja')
  expect(csv).toMatch(/^ユーザー名,name,email,phone,department,roles,状態,externalId/)
  expect(csv).toMatch(/north,.*,無効,/)
  const { body } = await upload(admin, 'users/import?update=true', csv)
  expect(body).toMatchObject({ counts: { create: 0, update: 0, keep: 4 }, ignoredColumns: [] })
})

test('the built-in role is shown, found and imported by its translated name', async () => {
  const { admin } = await startInJapanese()
  const matrix = await admin.get('/api/system/explain/matrix/export?lang=ja')
  expect(matrix.body).toContain('管理者 (admin)')
  const { body: roles } = await admin.get('/api/system/roles?search=全部权限', ZH)
  expect(roles.items).toMatchObject([{ key: 'admin', name: 'Administrator' }])
  const { body } = await upload(admin, 'users/import', 'username,name,roles\nkim,Kim,管理者')
  expect(body.items).toMatchObject([{ roles: ['admin'] }])
})

test('the audit trail keeps its English, and words it for each reader', async () => {
  const { admin, actAs, url, dataDir } = await startInJapanese()
  const sales = await actAs('sales', { nodes: [await addCode(admin, 'system:apiToken:manage')] })
  const { token } = (await sales.post('/api/system/api-tokens', { name: 'ci' })).body
  await clientOf(url).get('/api/system/roles', { authorization: `Bearer ${token}` })
  const read = async (path: string, headers: object) =>
    (await admin.get(`/api/system/${path}?action=request.refuse`, headers)).body.items

  const reason = 'This needs the permission system:role:list.'
  const stored = { via: 'API token “ci”', details: { status: 403, reason } }
  const worded = { via: 'API トークン「ci」', summary: ['権限 system:role:list が必要です。'] }
  expect(await read('audit', JA)).toMatchObject([stored])
  expect(await read('audit', JA)).toEqual(await read('audit', ZH))
  expect(await read('audit/worded', JA)).toMatchObject([worded])
  expect(await read('audit/worded', ZH)).toMatchObject([{ via: 'API 令牌“ci”' }])
  const { body: csv } = await admin.get('/api/system/audit/export?lang=ja')
  for (const text of Object.values(worded).flat()) expect(csv).toContain(text)

  // As an earlier release stored it: with no phrase, or with a key that has since gone.
  const db = await openDatabaseOf(dataDir)
  await db.updateTable('audit').set({ viaPhrase: null, reasonPhrase: '{"key":"gone"}' }).execute()
  expect(await read('audit/worded', JA)).toMatchObject([{ via: stored.via, summary: [reason] }])
})

test('titles take any language, whether or not the portal has it', async () => {
  const { admin, portal } = await startPortal()
  const title = { en: 'Shop', ja: '店', 'pt-BR': 'Loja' }
  await portal.publish(buildOf({ ...SHOP, version: '2', title }))
  expect((await admin.get('/api/system/apps/shop')).body.title).toEqual(title)

  const add = (title: object) => admin.post('/api/system/menus', { type: 'directory', title })
  expect((await add({ ja: '資料' })).body.title).toEqual({ ja: '資料' })
  const { body: config } = await admin.get('/api/system/config')
  expect(JSON.stringify(config)).toContain('{"ja":"資料"}')
  expect((await admin.post('/api/system/config', config)).body.changes).toEqual([])

  const malformed = await add({ pt_BR: 'Loja' })
  expect(malformed).toMatchObject(refusal(400, 'title.pt_BR'))
  expect(malformed.body.detail).toContain('Use a language tag, such as ja or pt-BR.')
  const many = Array.from({ length: 51 }, (_, index) => [`en-${100 + index}`, 'Shop'])
  expect(await add(Object.fromEntries(many))).toMatchObject(refusal(400, 'title'))
})
