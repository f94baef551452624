/** A directory or a page. Whoever holds its code has it, and a directory shows with its pages. */
export interface MenuRow {
  title: string
  path: string
  icon?: string
  hidden?: boolean
  code?: string
  /** Labels by code. */
  buttons?: Record<string, string>
  children?: MenuRow[]
}

export interface User {
  userId: number
  userName: string
  nickName: string
  password: string
  roles: string[]
}

export interface Part {
  partId: number
  name: string
  count: number
}

/** All that the depot knows. It is kept in memory, so each start begins anew. */
export interface Data {
  users: User[]
  /** Codes by role. */
  roles: Record<string, string[]>
  menu: MenuRow[]
  parts: Part[]
  suppliers: { name: string; city: string }[]
  /** User ids by token. */
  tokens: Map<string, number>
  /** Answers by id. */
  captchas: Map<string, string>
  hasCaptcha: boolean
}

export const ALL = '*:*:*'

export function createData(password: string): Data {
  return {
    users: [
      { userId: 1, userName: 'admin', nickName: 'Depot admin', password, roles: ['admin'] },
      { userId: 2, userName: 'clerk', nickName: 'Depot clerk', password, roles: ['clerk'] },
    ],
    roles: { admin: [ALL], clerk: ['stock:part:list', 'stock:part:add', 'stock:part:export'] },
    menu: [
      {
        title: 'Stock',
        path: '/stock',
        icon: 'shopping',
        children: [
          {
            title: 'Parts',
            path: 'part',
            icon: 'component',
            code: 'stock:part:list',
            buttons: {
              'stock:part:add': 'Add',
              'stock:part:remove': 'Delete',
              'stock:part:export': 'Export',
            },
          },
          { title: 'Suppliers', path: 'supplier', icon: 'peoples', code: 'stock:supplier:list' },
        ],
      },
      {
        title: 'Depot settings',
        path: '/system',
        icon: 'system',
        // The console has this path and this code too.
        children: [
          { title: 'Clerks’ rights', path: 'roles', icon: 'lock', code: 'system:role:list' },
        ],
      },
    ],
    parts: ['Bearing', 'Drive belt', 'Gasket', 'Hex bolt', 'Oil filter'].map((name, index) => ({
      partId: index + 1,
      name,
      count: (name.length * 37 * (index + 1)) % 400,
    })),
    suppliers: [
      { name: 'Fasteners', city: 'Ningbo' },
      { name: 'Filters and seals', city: 'Leeds' },
      { name: 'Transmission parts', city: 'Turin' },
    ],
    tokens: new Map(),
    captchas: new Map(),
    hasCaptcha: true,
  }
}

export function codesOf({ roles }: Data, user: User): string[] {
  return user.roles.flatMap((role) => roles[role] ?? [])
}

export function holds(data: Data, user: User, code: string): boolean {
  return codesOf(data, user).some((held) => held === code || held === ALL)
}
