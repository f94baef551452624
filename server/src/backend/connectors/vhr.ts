import type { BackendClient, BackendMenuEntry, Connector } from '@portico/shared/contract'

interface Hr {
  id: number
  username: string
  name: string | null
  roles: { name: string }[] | null
}

interface Route {
  name: string
  path: string
  iconCls: string | null
  children: Route[] | null
}

/** The front end has these routes of its own accord, and links to them from its header. */
const OWN = [
  { title: { en: 'Chat', 'zh-CN': '在线聊天' }, path: '/chat', icon: 'chat-dot-round' },
  { title: { en: 'My account', 'zh-CN': '个人中心' }, path: '/hrinfo', icon: 'user' },
]

/** The portal's icons for those of Font Awesome that its menu comes with. */
const ICONS: Record<string, string> = {
  'fa fa-user-circle-o': 'avatar',
  'fa fa-address-card-o': 'postcard',
  'fa fa-money': 'money',
  'fa fa-bar-chart': 'histogram',
  'fa fa-windows': 'setting',
}

/** vhr (微人事). Its credential is the session cookie that came with the captcha. */
export const vhr: Connector = {
  async captcha(backend) {
    // It does not say what type the picture has.
    const { bytes } = await backend.get('/verifyCode')
    const picture = Buffer.from(bytes)
    if (picture.toString('hex', 0, 2) !== 'ffd8') throw new Error('It is no JPEG picture.')
    return { image: `data:image/jpeg;base64,${picture.toString('base64')}` }
  },

  async signIn(backend, { username, password, captcha }) {
    const given = { username, password, code: captcha.answer }
    // vhr counts the new session among the user's earlier ones, even those that are signed out, and
    // ends them all. The same call, made again before any other, revives the new one.
    for (let count = 0; count < 2; count++) {
      const { body } = await backend.post<{ status: number; msg: string }>('/doLogin', given)
      if (body.status !== 200) return { refused: body.msg }
    }
    return { credential: {} }
  },

  async read(backend) {
    const { id, username, name, roles } = await whoIs(backend)
    const { body: routes } = await backend.get<Route[]>('/system/config/menu')
    const menu = [...routes.map(entryOf), ...OWN]
    return { id, username, name, roles: roles?.map((role) => role.name) ?? [], codes: [], menu }
  },

  signOut: (backend) => backend.post('/logout'),
  closed: ['/doLogin'],

  site: {
    apiPath: '/',
    hashRouter: true,
    css: '.homeHeader, .el-aside, .el-main > .el-breadcrumb { display: none !important }',
    ready: '.el-aside .el-submenu',
    async storage({ id, username, name }, backend) {
      const hr = await whoIs(backend).catch(() => ({ id, username, name, roles: [] }))
      return { sessionStorage: { user: JSON.stringify(hr) } }
    },
  },
}

async function whoIs(backend: BackendClient): Promise<Hr> {
  return (await backend.get<Hr>('/hr/info')).body
}

function entryOf({ name: title, path, iconCls, children }: Route): BackendMenuEntry {
  return { title, path, icon: ICONS[iconCls ?? ''], children: children?.map(entryOf) }
}
