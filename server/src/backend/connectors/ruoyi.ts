import type { BackendClient, BackendMenuEntry, Connector } from '@portico/shared/contract'

/** RuoYi answers everything with HTTP 200, and puts the real status here. */
interface Outcome {
  code: number
  msg: string
}

interface Info {
  user: { userId: number | string; userName: string; nickName: string }
  roles: string[]
  permissions: string[]
}

interface Route {
  path: string
  component: string
  hidden: boolean
  query?: string
  meta?: { title: string; icon: string }
  children?: Route[]
}

/**
 * Druid's console keeps its sign-in in a servlet session. Spring Security changes that session's id
 * at each call that has both its cookie and the token, so one of two calls that overlap would lose it.
 */
export const DRUID = '/druid/*'
const NO_COOKIES = { cookie: '' }

const FOLDERS = ['Layout', 'ParentView']

/** The front end has these routes of its own accord. Those with a parameter get a tab for each record. */
const HOME = { title: { en: 'Overview', 'zh-CN': '概览' }, path: '/index', icon: 'dashboard' }
const PROFILE = {
  title: { en: 'My account', 'zh-CN': '个人中心' },
  path: '/user/profile',
  icon: 'user',
}
const DETAILS: Record<string, [path: string, en: string, chinese: string]> = {
  'system/user/index': ['/system/user-auth/role/:userId', 'Assign roles', '分配角色'],
  'system/role/index': ['/system/role-auth/user/:roleId', 'Assign users', '分配用户'],
  'system/dict/index': ['/system/dict-data/index/:dictId', 'Dictionary data', '字典数据'],
  'monitor/job/index': ['/monitor/job-log/index/:jobId', 'Job log', '调度日志'],
  'tool/gen/index': ['/tool/gen-edit/index/:tableId', 'Generator settings', '修改生成配置'],
}

/** RuoYi-Vue, with its front end for Vue 2 or for Vue 3. */
export const ruoyi: Connector<{ token: string }> = {
  async captcha(backend) {
    const { img, uuid } = await get<{ img?: string; uuid: string }>(backend, '/captchaImage')
    return img ? { image: `data:image/jpeg;base64,${img}`, key: uuid } : undefined
  },

  async signIn(backend, { username, password, captcha }) {
    const given = { username, password, code: captcha.answer, uuid: captcha.key }
    const { body } = await backend.post<Outcome & { token: string }>('/login', given)
    return body.code === 200 ? { credential: { token: body.token } } : { refused: body.msg }
  },

  headers: ({ token }) => ({ authorization: `Bearer ${token}` }),

  async read(backend) {
    const { user, roles, permissions } = await get<Info>(backend, '/getInfo')
    const { data } = await get<{ data: Route[] }>(backend, '/getRouters')
    const menu = [HOME, ...data.flatMap(entriesOf), PROFILE]
    const { userId: id, userName: username, nickName: name } = user
    return { id, username, name, roles, codes: permissions, menu }
  },

  isExpired: ({ status, body }) => status === 401 || body?.['code'] === 401,
  signOut: (backend) => backend.post('/logout'),
  closed: ['/login'],

  site: {
    apiPath: '/prod-api',
    css: [
      '.sidebar-container, .fixed-header, .navbar, #tags-view-container, .drawer-bg { display: none !important }',
      '#app .main-container { margin-left: 0 !important }',
      '#app .app-main { margin-top: 0 !important; padding-top: 0 !important; height: 100vh !important; overflow: auto }',
    ].join('\n'),
    storage: () => ({ cookies: { 'Admin-Token': 'portico' } }),
  },
}

async function get<Body>(backend: BackendClient, path: string): Promise<Body> {
  const { body } = await backend.get<Outcome & Body>(path, NO_COOKIES)
  if (body.code !== 200) throw new Error(`Its code is ${body.code}: ${body.msg}`)
  return body
}

function entriesOf(route: Route): BackendMenuEntry[] {
  const { path, component, hidden, meta, children } = route
  const isFolder = FOLDERS.includes(component) && !/^https?:/.test(path)
  // The front end shows a top-level frame under a folder of the same name.
  const title = path === '/' ? undefined : meta?.title
  const entry = { title, icon: meta?.icon, path, hidden, query: queryOf(route) }
  if (isFolder) return [{ ...entry, children: children?.flatMap(entriesOf) ?? [] }]

  const detail = DETAILS[component]
  if (!detail) return [entry]
  return [entry, { path: detail[0], title: { en: detail[1], 'zh-CN': detail[2] }, hidden: true }]
}

/** An admin types it, so it may be anything. */
function queryOf({ query = '{}' }: Route): Record<string, string> {
  try {
    return Object.fromEntries(new URLSearchParams(JSON.parse(query)))
  } catch {
    return {}
  }
}
