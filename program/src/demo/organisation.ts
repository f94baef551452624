import type { Organisation } from '@portico/server'

/** The accounts that can sign in, in the order in which they are shown. */
export const ACCOUNTS = [
  { username: 'admin', description: 'everything' },
  { username: 'manager', description: 'all of Business and the user list, for Sales and below' },
  { username: 'editor', description: 'lists, adds and edits their own news' },
  { username: 'viewer', description: 'lists all news' },
  { username: 'guest', description: 'no role' },
]

const DEPARTMENTS = [
  { name: 'Head office' },
  { name: 'Sales', parent: 'Head office' },
  { name: 'Sales North', parent: 'Sales' },
  { name: 'Sales South', parent: 'Sales' },
  { name: 'Engineering', parent: 'Head office' },
  { name: 'Platform', parent: 'Engineering' },
  { name: 'Support', parent: 'Head office' },
  { name: 'Finance', parent: 'Head office' },
]

const TEAMS = [
  { department: 'Sales North', job: 'Account executive', login: 'account' },
  { department: 'Engineering', job: 'Engineer', login: 'engineer' },
  { department: 'Sales South', job: 'Sales agent', login: 'agent' },
  { department: 'Support', job: 'Support specialist', login: 'support' },
  { department: 'Sales', job: 'Sales analyst', login: 'analyst' },
  { department: 'Platform', job: 'Operator', login: 'operator' },
  { department: 'Finance', job: 'Accountant', login: 'finance' },
]
const TEAM_SIZE = 8

const WRITING = [
  'business.news',
  'business.news.add',
  'business.news.edit',
  'business.newsNew',
  'business.newsEditor',
]

const ROOMS = ['rooms.today', 'rooms.all']
const BOOKING = [...ROOMS, 'rooms.today.book', 'rooms.mine']

const ROLES: Organisation['roles'] = [
  {
    key: 'manager',
    name: 'Manager',
    description: 'All of Business and the user list, for their department and below.',
    scope: 'departmentAndBelow',
    nodes: [
      ...WRITING,
      ...BOOKING,
      'business.news.delete',
      'business.news.export',
      'business.products',
      'business.products.cost',
      'business.activity',
      'business.drafts',
      'system.users',
    ],
  },
  {
    key: 'editor',
    name: 'Editor',
    description: 'Lists, adds and edits their own news.',
    scope: 'own',
    nodes: [...WRITING, ...BOOKING],
  },
  {
    key: 'viewer',
    name: 'Viewer',
    description: 'Lists all news.',
    scope: 'all',
    nodes: ['business.news', ...ROOMS],
  },
]

export function demoOrganisation(password: string): Organisation {
  const accounts = [
    { username: 'admin', name: 'Admin', department: 'Head office', roles: ['admin'] },
    { username: 'manager', name: 'Manager', department: 'Sales', roles: ['manager'] },
    { username: 'editor', name: 'Editor', department: 'Sales North', roles: ['editor'] },
    { username: 'viewer', name: 'Viewer', department: 'Support', roles: ['viewer'] },
    { username: 'guest', name: 'Guest', department: 'Finance', roles: [] },
  ].map((account) => ({ ...account, password }))

  // They fill the lists, and have no password.
  const staff = Array.from({ length: TEAM_SIZE }, (_, index) => index + 1).flatMap((number) =>
    TEAMS.map(({ department, job, login }, team) => ({
      username: `${login}${number}`,
      name: `${job} ${number}`,
      department,
      roles: [(number + team) % 3 === 0 ? 'editor' : 'viewer'],
      enabled: (number + team) % 7 !== 0,
    })),
  )

  const users = [...accounts, ...staff].map((u) => ({ ...u, email: `${u.username}@example.com` }))
  return { departments: DEPARTMENTS, roles: ROLES, users }
}
