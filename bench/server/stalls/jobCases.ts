import { range } from './records.ts'
import type { Call, Case, Cases, Scene } from './scene.ts'

const DAY_MS = 24 * 3600 * 1000

const queries = (...all: string[]): Call[] => all.map((query) => ({ query }))

const trying = (act: string, id: string, values: object): Call => ({
  body: { act, id, values },
  note: `${act} ${id}`,
  isLarge: true,
})

/** Each row has a set of roles and a department that few others share. */
const importing =
  (query: string, count = 3000): Case =>
  ({ name }) => {
    const rows = range(count).map(
      (n) => `${name}-${n},Imported,Department ${(n % 400) + 11},staff;role${(n % 499) + 1}`,
    )
    const body = ['username,name,department,roles', ...rows].join('\n')
    return { query, body, note: `${count} rows, ${query}`, isLarge: true }
  }

/** The portal's own file, with one change. */
async function applying({ asAdmin, name }: Scene): Promise<Call> {
  const { body } = await asAdmin('GET /api/system/config')
  body.roles.at(-1).description = name
  return { body, isLarge: true }
}

const AUDIT_SEARCHES = queries(
  '',
  'search=absent',
  'search=Role 7',
  'search=Person',
  'page=1000&pageSize=500',
)

/** The jobs that go across records. */
export const JOB_CASES: Cases = {
  'GET /api/system/summary': {},
  'GET /api/system/revisions': {},
  'GET /api/system/options/apps': {},
  'GET /api/system/options/departments': {},
  'GET /api/system/options/marked-apps': {},
  'GET /api/system/options/nodes': {},
  'GET /api/system/options/roles': {},
  'GET /api/system/options/users': queries('', 'search=absent'),

  'GET /api/system/explain/holders': queries('code=business:news:list', 'code=business:thing4:use'),
  'GET /api/system/explain/matrix': { query: 'pageSize=500' },
  'GET /api/system/explain/matrix/export': queries(
    'search=thing1&format=csv',
    'search=thing10&format=xlsx',
  ),
  'GET /api/system/explain/users/:id': { at: [100], query: 'code=business:thing4:use' },
  'GET /api/system/explain/users/:id/menu': { at: [1] },
  'POST /api/system/consequences': [
    trying('role.edit', 'staff', { nodes: [] }),
    trying('menu.edit', 'business', { enabled: false }),
    trying('department.move', '12', { parentId: 1 }),
    trying('app.edit', 'business', { enabled: false }),
  ],

  'GET /api/system/audit': AUDIT_SEARCHES,
  'GET /api/system/audit/worded': queries('pageSize=500', 'action=role.update&pageSize=500'),
  'GET /api/system/audit/events': {},
  'GET /api/system/audit/export': [
    { query: 'search=absent' },
    () => ({
      query: `words=true&format=xlsx&from=${new Date(Date.now() - 2 * DAY_MS).toISOString()}`,
      note: 'two days',
    }),
  ],

  'GET /api/system/config': {},
  'POST /api/system/config': applying,
  'POST /api/system/menus/import': ({ name }) => ({
    query: 'app=business&dryRun=true',
    body: [
      'id,title,link',
      ...range(10_000).map((n) => `${n},${name} ${n},https://example.com/${n}`),
    ].join('\n'),
    isLarge: true,
  }),
  'GET /api/system/users/import/template': {},
  'POST /api/system/users/import': [
    importing('dryRun=true'),
    importing('dryRun=false'),
    importing('dryRun=true', 200_000),
  ],
  'GET /api/system/users/export': queries(
    'format=csv&sort=department',
    'format=xlsx&departmentId=2',
  ),
  'GET /api/system/users/activation-links/impact': {},
  'POST /api/system/users/activation-links': [
    { query: 'role=role1', isLarge: true },
    // A help desk may not invite those who hold more than it does.
    ({ caller }) => ({ isLarge: true, ...(caller === 'helpDesk' && { refusal: 403 }) }),
  ],
}
