import { LOOKUP_PAGE_SIZE, type DepartmentEntry, type UserEntry } from '@portico/shared/contract'

const DEPARTMENTS: DepartmentEntry[] = [
  { id: 1, name: 'Head office', parentId: null, above: [] },
  { id: 2, name: 'Sales', parentId: 1, above: ['Head office'] },
  { id: 3, name: 'Service', parentId: 1, above: ['Head office'] },
  { id: 4, name: 'North', parentId: 2, above: ['Head office', 'Sales'] },
  { id: 5, name: 'North', parentId: 3, above: ['Head office', 'Service'] },
].map((department) => ({ ...department, enabled: true }))

/** Who uses an app that runs alone. */
export const DEVELOPER = { id: 1, username: 'developer', name: 'Developer' }

/** More than a page of them, as in a real organisation. */
const USERS: UserEntry[] = [
  { ...DEVELOPER, departmentId: null, enabled: true },
  ...Array.from({ length: 249 }, (_, index) => ({
    id: index + 2,
    username: `user${index + 2}`,
    name: `Sample user ${index + 2}`,
    departmentId: (index % DEPARTMENTS.length) + 1,
    enabled: true,
  })),
]

/** Answers a lookup as a portal would. Gives nothing for a URL that is no lookup. */
export function lookUpSample(url: string): { items: object[] } | undefined {
  const [, kind, query] = /^\/api\/directory\/[^/]+\/(users|departments)(\?.*)?$/.exec(url) ?? []
  if (!kind) return undefined
  const asked = new URLSearchParams(query)
  const search = asked.get('search')?.toLowerCase() ?? ''
  const ids = asked.get('ids')?.split(',').map(Number)
  const start = (Number(asked.get('page') ?? 1) - 1) * LOOKUP_PAGE_SIZE
  const entries: { id: number; name: string; username?: string }[] =
    kind === 'users' ? USERS : DEPARTMENTS
  const items = entries
    .filter(({ id }) => ids?.includes(id) ?? true)
    .filter(({ name, username = '' }) => `${username}\n${name}`.toLowerCase().includes(search))
  return { items: items.slice(start, start + LOOKUP_PAGE_SIZE) }
}
