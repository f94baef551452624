import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { call } from './call.ts'
import { DATABASES, openLab, type Portal } from './openLab.ts'
import type { READERS } from './organisation.ts'

const FULL = { users: 100_000, departments: 5000, auditEntries: 1_000_000 }
const TENTH = { users: 10_000, departments: 500, auditEntries: 100_000 }

const USERS = '/api/system/users'
const AUDIT = '/api/system/audit'

interface View {
  what: string
  path: string
  as: keyof typeof READERS
  /** A write comes before each sample, so that nothing which the server remembers is of use. */
  afterChange?: boolean
  isEmpty?: boolean
}

const PAGES = Object.entries({ session: '/api/portal', users: USERS, audit: AUDIT }).flatMap(
  ([what, path]): View[] => [
    { what: `${what}, as an admin`, path, as: 'admin' },
    { what: `${what}, for a division`, path, as: 'division' },
  ],
)

/** These have no target. Some must read more as there is more, and they show by how much. */
const VARIANTS: View[] = [
  { what: 'users, first view after a change', path: USERS, as: 'admin', afterChange: true },
  { what: 'that view, for a division', path: USERS, as: 'division', afterChange: true },
  { what: 'users, for one team', path: USERS, as: 'team' },
  { what: 'users of a role', path: `${USERS}?role=staff`, as: 'admin' },
  { what: 'disabled users', path: `${USERS}?enabled=false`, as: 'admin', isEmpty: true },
  { what: 'users by name', path: `${USERS}?sort=name`, as: 'admin' },
  { what: 'users by department', path: `${USERS}?sort=department`, as: 'admin' },
  { what: 'users, search for one', path: `${USERS}?search=user9000@`, as: 'admin' },
  { what: 'users, page 400', path: `${USERS}?page=400`, as: 'admin' },
  { what: 'audit, for one team', path: AUDIT, as: 'team' },
  { what: 'audit, for a division and own rows', path: AUDIT, as: 'divisionAndOwn' },
  { what: 'audit of an action', path: `${AUDIT}?action=session.signIn`, as: 'admin' },
  { what: 'that action, for a division', path: `${AUDIT}?action=session.signIn`, as: 'division' },
  { what: 'audit of a user', path: `${AUDIT}?username=user9000`, as: 'admin' },
  {
    what: 'audit, search with no match',
    path: `${AUDIT}?search=nothing`,
    as: 'admin',
    isEmpty: true,
  },
  { what: 'audit, search with many', path: `${AUDIT}?search=news`, as: 'admin' },
  { what: 'audit, page 400', path: `${AUDIT}?page=400`, as: 'admin' },
]

export async function* benchScale(): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    try {
      const full = await lab.startPortal({ database, size: FULL, staffSignedIn: 5000 })
      const tenth = await lab.startPortal({ database, size: TENTH, staffSignedIn: 500 })

      async function compare(view: View, rounds: number, target?: Figure['target']) {
        const subjects = { full: () => timeOf(full, view), tenth: () => timeOf(tenth, view) }
        const times = await sampleInTurn(subjects, rounds)
        const what = `${database} at ten times the size: ${view.what}`
        return ratio(what, [times.full, times.tenth], 'ms', target)
      }

      for (const view of PAGES) yield await compare(view, 201, { atMost: 2 })
      for (const view of VARIANTS) yield await compare(view, 7)
    } finally {
      await lab.close()
    }
  }
}

async function timeOf({ url, cookieOf }: Portal, view: View): Promise<number> {
  if (view.afterChange) {
    const change = { phone: String(Date.now()) }
    await call(`${url}${USERS}/100`, { cookie: cookieOf('admin'), change })
  }
  const start = performance.now()
  const body = await call(url + view.path, { cookie: cookieOf(view.as) })
  const ms = performance.now() - start
  if (/"items":\[\]|"session":null/.test(body) !== Boolean(view.isEmpty)) {
    throw new Error(`The data does not fit the view "${view.what}".`)
  }
  return ms
}
