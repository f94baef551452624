// @vitest-environment happy-dom
import axios, { AxiosError } from 'axios'
import { ElMessage, ElNotification } from 'element-plus'
import { afterEach, expect, test, vi } from 'vitest'
import { getCurrentInstance, h, onActivated } from 'vue'
import { mountPage, type Replies } from '../../dev/testing/index.ts'
import { checksFor, defineApp, usePage } from '../../index.ts'
import { createRuoyi } from './index.ts'

const ADD = 'system:post:add'
const ruoyi = createRuoyi({ defineApp, usePage, checks: checksFor('posts') })
const { request, download } = ruoyi

let proxy
let events: string[] = []
const Page = {
  setup() {
    proxy = getCurrentInstance().proxy
    events.push('setup')
    onActivated(() => events.push('activated'))
    return () => h('p')
  },
}
const pageAt = (path: string) => ({
  path,
  replaces: path,
  title: path,
  component: async () => ({ default: Page }),
})
const app = ruoyi.defineApp({
  name: 'posts',
  title: 'Posts',
  dialect: 'ruoyi',
  pages: { list: pageAt('/system/post'), one: pageAt('/system/post/:id') },
})

function open(api: Replies = {}, more = {}) {
  events = []
  return mountPage(app, '/posts/system/post', { permissions: [ADD], api, ...more })
}

const told = () =>
  [...document.querySelectorAll('.el-message, .el-notification')].map((one) => one.textContent)

afterEach(() => {
  vi.restoreAllMocks()
  ElMessage.closeAll()
  ElNotification.closeAll()
  document.querySelectorAll('.el-message, .el-notification').forEach((one) => one.remove())
})

test('a request resolves to the whole reply, and sends its parameters as Spring binds them', async () => {
  const reply = { code: 200, msg: 'ok', rows: [1], total: 1 }
  await open({ 'GET /list': reply })
  const sent = vi.spyOn(app.api.defaults, 'adapter')
  const params = { page: 0, name: '', status: null, params: { from: '1 May', to: undefined } }
  expect(await request({ url: '/list', params, headers: { isToken: false } })).toEqual(reply)

  const [config] = sent.mock.calls[0]
  expect(axios.getUri(config)).toBe('/api/apps/posts/list?page=0&params%5Bfrom%5D=1+May')
  expect([config.timeout, config.headers.has('isToken')]).toEqual([30_000, false])
  expect(axios.defaults.headers).not.toHaveProperty('content-type')
})

test.for([
  [{ code: 500, msg: '<b>Taken</b>' }, '<b>Taken</b>', '.el-message--error'],
  [{ code: 601, msg: 'In use' }, 'In use', '.el-message--warning'],
  [{ code: 403 }, 'The back end refused the request and gave no reason.', '.el-notification'],
  [Response.json({ detail: 'It is down.' }, { status: 502 }), 'It is down.', '.el-message--error'],
] as const)('%j rejects, and tells the user once', async ([reply, message, kind]) => {
  await open({ 'GET /list': reply })
  await expect(request('/list')).rejects.toThrow(message)
  expect(told()).toEqual([message])
  expect(document.querySelector(kind)).not.toBeNull()
})

test('a call that takes too long is told as that, and not as a lost connection', async () => {
  await open()
  // As axios's own adapters fail.
  vi.spyOn(app.api.defaults, 'adapter').mockImplementation(async ({ transitional }) => {
    throw new AxiosError('Late', transitional.clarifyTimeoutError ? 'ETIMEDOUT' : 'ECONNABORTED')
  })
  await expect(request('/list')).rejects.toMatchObject({ kind: 'timeout' })
  expect(told()).toHaveLength(1)
})

test('the same write is refused within a second, unless the page allows it', async () => {
  const { calls } = await open({ 'POST /post': { code: 200 } })
  const now = vi.spyOn(Date, 'now').mockReturnValue(1e6)
  const save = (id: number, headers = {}) =>
    request({ url: '/post', method: 'post', data: { id }, headers })
  await save(1)
  await expect(save(1)).rejects.toThrow('being saved already')
  await save(1, { repeatSubmit: false })
  await save(2)
  now.mockReturnValue(1e6 + 1000)
  await save(2)
  expect(calls.map(({ body }) => body)).toEqual([1, 1, 2, 2].map((id) => ({ id })))
})

test('a download posts a form and saves the file, or says why there is none', async () => {
  const { calls } = await open({
    'POST /export': new Response('cells'),
    'POST /refused': { code: 403, msg: 'Not yours' },
  })
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  const made = vi.spyOn(URL, 'createObjectURL').mockReturnValue('blob:file')
  await proxy.download('/export', { name: 'a b', status: undefined }, 'posts.xlsx')
  expect(calls[0].body).toBe('name=a+b')
  expect(await made.mock.calls[0][0].text()).toBe('cells')

  await download('/refused', {}, 'other.xlsx')
  expect(click.mock.contexts.map((link) => link.download)).toEqual(['posts.xlsx'])
  expect(told()).toEqual(['Not yours'])
})

test('$auth and the user store follow the back end', async () => {
  const info = { code: 200, user: { userId: 42, avatar: '/profile/a.png' } }
  const page = await open({ 'GET /getInfo': info }, { roles: ['clerk'] })
  const { $auth } = proxy
  const [codes, roles] = [
    [ADD, 'AC_1'],
    ['clerk', 'boss'],
  ]
  expect([$auth.hasPermi(ADD), $auth.hasPermiOr(codes), $auth.hasPermiAnd(codes)]).toEqual([
    true,
    true,
    false,
  ])
  expect([$auth.hasRole('clerk'), $auth.hasRoleOr(roles), $auth.hasRoleAnd(roles)]).toEqual([
    true,
    true,
    false,
  ])

  const user = ruoyi.useUserStore()
  expect([user.name, user.nickName, user.permissions, page.calls]).toEqual([
    'developer',
    'Developer',
    [ADD],
    [],
  ])
  expect(user.id).toBe('')
  await page.setPermissions([])
  expect([user.id, user.avatar, user.permissions]).toEqual([
    42,
    '/api/apps/posts/profile/a.png',
    [],
  ])
})

test('$tab starts a page afresh, which is activated again', async () => {
  const page = await open()
  await proxy.$tab.refreshPage()
  await page.settled()
  expect(events).toEqual(['setup', 'activated', 'setup', 'activated'])
})

test('$tab opens, names and closes tabs by their old routes', async () => {
  const page = await open()
  await proxy.$tab.openPage('Post 7', '/system/post/7', { tab: 'staff' })
  expect(page.url).toBe('/posts/system/post/7?tab=staff')

  const list = proxy
  const host = { setTitle: vi.fn(), navigate: vi.fn(), close: vi.fn() }
  const [container, popups] = [document.createElement('div'), document.createElement('div')]
  const content = { type: 'page', url: page.url }
  await app.views.open({ id: 'one', content, container, popups, host })
  proxy.$tab.updatePage({ title: 'Clerk' })
  expect(host.setTitle.mock.calls).toEqual([['Post 7'], ['Clerk']])
  expect([ruoyi.router.currentRoute.value.params, proxy.$attrs]).toEqual([{ id: '7' }, {}])

  await ruoyi.tab.closeOpenPage({ path: '/system/user' })
  expect(host.navigate).toHaveBeenCalledExactlyOnceWith('/posts/system/user', true)
  await list.$tab.closePage({ path: '/system/elsewhere' })
  await list.$tab.closeLeftPage()
  expect(host.close).not.toHaveBeenCalled()
  await list.$tab.closeOtherPage()
  await list.$tab.closeRightPage()
  await proxy.$tab.closePage()
  expect(host.close).toHaveBeenCalledTimes(3)
})
