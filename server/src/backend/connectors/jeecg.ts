import { randomUUID } from 'node:crypto'
import type { BackendClient, BackendMenuEntry, Connector } from '@portico/shared/contract'

interface Outcome<Result> {
  success: boolean
  message: string
  result: Result
}

interface Info {
  userInfo: { id: string; username: string; realname: string; loginTenantId?: number | null }
  sysAllDictItems?: object
}

interface Route {
  path: string
  component?: string | null
  hidden?: boolean
  meta: { title: string; icon?: string; url?: string; internalOrExternal?: boolean }
  children?: Route[]
}

/** Without it, the back end answers as for its older front end. */
const VERSION = { 'x-version': 'v3' }
const INFO = '/sys/user/getUserInfo'
const WEB = /^https?:/

/** JeecgBoot, with its front end for Vue 3. That makes its own `X-Sign`, which no call here needs. */
export const jeecg: Connector<{ token: string; tenant: string }> = {
  async captcha(backend) {
    const key = randomUUID()
    return { image: await get<string>(backend, `/sys/randomImage/${key}`), key }
  },

  async signIn(backend, { username, password, captcha }) {
    const given = { username, password, captcha: captcha.answer, checkKey: captcha.key }
    type SignedIn = Outcome<Info & { token: string }>
    const { body } = await backend.post<SignedIn>('/sys/login', given, VERSION)
    if (!body.success) return { refused: body.message }
    const { token, userInfo } = body.result
    return { credential: { token, tenant: String(userInfo.loginTenantId ?? 0) } }
  },

  headers: ({ token, tenant }) => ({ 'x-access-token': token, 'x-tenant-id': tenant, ...VERSION }),

  async read(backend) {
    const { id, username, realname: name } = (await get<Info>(backend, INFO)).userInfo
    const { menu, codeList: codes } = await get<{ menu: Route[]; codeList: string[] }>(
      backend,
      '/sys/permission/getUserPermissionByToken',
    )
    // It tells a user's roles only to those who manage users.
    return { id, username, name, roles: [], codes, menu: menu.flatMap(entriesOf) }
  },

  signOut: (backend) => backend.get('/sys/logout'),
  closed: [
    '/sys/login',
    '/sys/mLogin',
    '/sys/phoneLogin',
    '/sys/thirdLogin/*',
    '/sys/cas/client/validateLogin',
    '/sys/scanLoginQrcode',
    '/sys/getQrcodeToken/*',
    // Each row has that user's token.
    '/sys/online/list',
  ],

  site: {
    apiPath: '/jeecgboot',
    css: [
      '.jeecg-layout-header, .jeecg-layout-multiple-header, .jeecg-layout-multiple-header + div:empty,',
      '.jeecg-layout-sideBar, .jeecg-layout-mix-sider { display: none !important }',
    ].join('\n'),

    /** The front end reads the user and the dictionaries only as it signs in. */
    async storage({ id, username, name: realname }, backend) {
      const known: Info = { userInfo: { id, username, realname } }
      const { userInfo, sysAllDictItems } = await get<Info>(backend, INFO).catch(() => known)
      const value = {
        TOKEN__: { value: 'portico' },
        USER__INFO__: { value: userInfo },
        TENANT_ID: { value: userInfo.loginTenantId },
        UI_CACHE_DB_DICT_DATA: { value: sysAllDictItems },
      }
      // The key begins with the name, mode and version of the build.
      return { localStorage: { '*COMMON__LOCAL__KEY__': JSON.stringify({ value }) } }
    },
  },
}

async function get<Result>(backend: BackendClient, path: string): Promise<Result> {
  const { body } = await backend.get<Outcome<Result>>(path)
  if (!body.success) throw new Error('It reports no success.')
  return body.result
}

function entriesOf(route: Route): BackendMenuEntry[] {
  const { path, hidden, meta, children = [] } = route
  const component = route.component ?? ''
  const entry = { title: meta.title, icon: iconOf(meta.icon), path, hidden }
  const link = WEB.test(component) ? component : (meta.url ?? '')
  if (meta.internalOrExternal && WEB.test(link)) return [{ ...entry, path: link }]

  const below = children.flatMap(entriesOf)
  const isFolder = /^layouts?(\/|$)/i.test(component) || children.some((child) => !child.hidden)
  // A page may have its hidden detail pages below it.
  return isFolder ? [{ ...entry, children: below }] : [entry, ...below]
}

/** Many of Ant Design's have the same name as the portal's, but for their style. */
function iconOf(name = ''): string {
  return name.replace(/^ant-design:|-(outlined|filled|twotone)$/g, '')
}
