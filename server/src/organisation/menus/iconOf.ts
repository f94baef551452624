import { readdirSync } from 'node:fs'

const folder = new URL('.', import.meta.resolve('@element-plus/icons-svg/package.json'))
const ICONS = new Set(readdirSync(folder))

/** RuoYi's icons that the portal has under another name. */
const RENAMED = new Map(
  Object.entries({
    build: 'set-up',
    chart: 'trend-charts',
    code: 'cpu',
    dashboard: 'odometer',
    date: 'calendar',
    dict: 'notebook',
    documentation: 'document',
    druid: 'data-line',
    education: 'reading',
    email: 'message',
    form: 'tickets',
    job: 'timer',
    log: 'memo',
    logininfor: 'key',
    online: 'connection',
    people: 'user',
    peoples: 'avatar',
    post: 'postcard',
    redis: 'coin',
    'redis-list': 'list',
    server: 'platform',
    shopping: 'shopping-cart',
    swagger: 'link',
    system: 'setting',
    table: 'grid',
    tool: 'tools',
    tree: 'office-building',
    'tree-table': 'menu',
  }),
)

/** The portal's icon for a name such as `system`, `el-icon-user` or `ep:HomeFilled`, if it has one. */
export function iconOf(text = ''): string | null {
  const name = text
    .replace(/^(el-icon-(s-)?|\w+:)/, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
    .toLowerCase()
  return RENAMED.get(name) ?? (ICONS.has(`${name}.svg`) ? name : null)
}
