import { expect, test } from 'vitest'
import { ID, pageWith, SALES, startPortal } from '../../fixtures/startPortal.ts'

const CHINESE = { 'accept-language': 'zh-CN,zh;q=0.9,en;q=0.8' }

function inChinese(client) {
  return (route, body?) => {
    const [method, path] = route.split(' ')
    return client.call(method, `/api/system/${path}`, body, CHINESE)
  }
}

test('field errors come in the caller’s language, whether a rule has its own words or not', async () => {
  const { admin } = await startPortal()
  const user = { username: '!', email: 7, phone: '1'.repeat(51), roles: ['?'], admin: true }
  const { body, headers } = await inChinese(admin)('POST users', user)
  expect(Object.fromEntries(body.errors.map(({ field, message }) => [field, message]))).toEqual({
    username: '请使用 2 至 64 个字母、数字、“_”、“.”、“@”或“-”。',
    name: '此项必填。',
    email: '这不是有效的邮箱地址。',
    phone: '最多 50 个字符。',
    'roles.0': '请以字母开头，其后最多 63 个字母、数字、“_”或“-”。',
    admin: '此处不能设置该字段。',
  })
  expect(headers.get('content-language')).toBe('zh-CN')
  expect(headers.get('vary')).toBe('Accept-Language')

  const list = await inChinese(admin)('GET users?page=x&pageSize=501')
  expect(list.body.detail).toBe('page：此项应为数字。pageSize：不能大于 500。')
  const headersOfJson = { ...CHINESE, 'content-type': 'application/json' }
  const broken = await admin.request('/api/system/users', {
    method: 'POST',
    body: '{',
    headers: headersOfJson,
  })
  expect(await broken.json()).toMatchObject({ detail: '请求体不是有效的 JSON。' })

  const other = await admin.get('/api/system/users/99', { 'accept-language': 'fr' })
  expect(other.body.detail).toBe('There is no such user.')
  expect(other.headers.get('content-language')).toBe('en')
})

test('English has no validator’s words either, and a bad path names none of its parts', async () => {
  const { admin } = await startPortal()
  const details = {
    'users?page=x&pageSize=501': 'page: This must be a number. pageSize: This must be at most 500.',
    'users?enabled=perhaps': 'enabled: This must be true or false.',
    'users/export?format=pdf': 'format: Use one of csv, xlsx.',
    'explain/users/1?path=news': 'path: This must start with “/”.',
    'users/abc': 'There is nothing at this address.',
  }
  for (const [path, detail] of Object.entries(details)) {
    expect((await admin.get(`/api/system/${path}`)).body).toMatchObject({ status: 400, detail })
  }
})

test('refusals and the titles in them come in Chinese, and go on record in English', async () => {
  const { admin, actAs } = await startPortal()
  const call = inChinese(admin)
  const detailOf = async (route, body?) => (await call(route, body)).body.detail

  expect(await detailOf('GET users/99')).toBe('该用户不存在。')
  expect(await detailOf(`DELETE departments/${SALES}`)).toBe(
    '“Sales”仍在使用中：1 位用户、1 个下级部门。',
  )
  const { version } = (await call(`GET users/${ID.north}`)).body
  await call(`PATCH users/${ID.north}`, { name: 'First', version })
  expect(await detailOf(`PATCH users/${ID.north}`, { name: 'Second', version })).toBe(
    '未执行：在你读取之后，其他人已修改了此记录。请核对后重试。',
  )
  await call('POST menus', {
    key: 'tools',
    type: 'directory',
    title: { en: 'Tools', 'zh-CN': '工具' },
  })
  expect(await detailOf('PATCH menus/tools', { parent: 'tools' })).toBe(
    '不能将“工具”（tools）移到它自己或其下级之下。',
  )

  const limited = inChinese(await actAs('sales', { nodes: pageWith('system.users', 'edit') }))
  const { body } = await limited(`PATCH users/${ID.north}`, { roles: ['admin'] })
  expect(body.detail).toBe('不能授予你自己没有的权限：管理员角色。')
  const [entry] = (await call('GET audit?action=request.refuse')).body.items
  expect(entry.details.reason).toBe('You cannot give what you do not hold: the admin role.')
})

test('downloads follow the header, or the language that their link names', async () => {
  const { admin } = await startPortal()
  for (const [path, heading] of [
    ['users/export', '用户名'],
    ['users/import/template', '用户名'],
    ['audit/export', '操作人'],
    ['explain/matrix/export', '权限码'],
  ]) {
    expect((await admin.get(`/api/system/${path}`, CHINESE)).body).toContain(heading)
    expect((await admin.get(`/api/system/${path}?lang=zh-CN`)).body).toContain(heading)
    expect((await admin.get(`/api/system/${path}?lang=en`, CHINESE)).body).not.toContain(heading)
  }
})
