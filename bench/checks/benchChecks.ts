import { BLANK_SETTINGS, compileAccess, type AccessNode } from '@portico/shared/access'
import { admit } from '../../server/src/access/actors/admit.ts'
import type { Snapshot } from '../../server/src/access/model/loadSnapshot.ts'
import { BLANK_ROLE } from '../../server/src/organisation/roles/saveRole.ts'
import { can } from '../../shared/src/vue/permissions/checks.ts'
import { setPermissions } from '../../shared/src/vue/permissions/store.ts'
import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'

const ROUNDS = 15
const CHECKS = 100_000
/** The same cost, give or take the noise of a machine. */
const SAME = { atMost: 1.2 }

const HELD = 'system:role:list'
const NOT_HELD = 'system:role:edit'
const USER = { id: 1, username: 'a', name: 'A', enabled: true, roles: ['staff'], departmentId: 1 }

/** Gives a user these codes. Returns a check, which is true when it answers rightly. */
type Subject = (codes: string[]) => () => boolean

const inBrowser: Subject = (permissions) => {
  setPermissions({ user: null, roles: USER.roles, permissions })
  return () => can(HELD) && !can(NOT_HELD)
}

const onServer: Subject = (codes) => {
  const nodes = codes.map((code, order): AccessNode => {
    const kind = { type: 'action', app: null, widget: null, dormant: false } as const
    return { ...BLANK_SETTINGS, ...kind, key: code, code, order }
  })
  const roles = [{ ...BLANK_ROLE, key: 'staff', nodes: codes }]
  const access = compileAccess({ nodes, roles, apps: [], departments: [] })
  // Once for each set of roles and revision, not for each check.
  access.grantsOf(USER.roles)
  const model: Pick<Snapshot, 'accessOf'> = { accessOf: () => access }
  return () => admit(model as Snapshot, USER, [NOT_HELD, HELD]).reach.scope.own
}

export async function* benchChecks(): AsyncIterable<Figure> {
  const subjects = { "the browser's store": inBrowser, "the server's check": onServer }
  for (const [name, subject] of Object.entries(subjects)) {
    const at = (count: number) => async () => nanosecondsOf(subject(codesOf(count)))
    const { many, few } = await sampleInTurn({ many: at(10_000), few: at(10) }, ROUNDS)
    yield ratio(`10,000 codes against 10, in ${name}`, [many, few], 'ns', SAME)
  }
}

/** The one that is asked for comes last, where a search would be slowest. */
function codesOf(count: number): string[] {
  return [...Array.from({ length: count - 1 }, (_, index) => `shop:thing${index}:list`), HELD]
}

function nanosecondsOf(check: () => boolean): number {
  const start = performance.now()
  for (let done = 0; done < CHECKS; done++) {
    if (!check()) throw new Error('A permission check gave the wrong answer.')
  }
  return ((performance.now() - start) * 1e6) / CHECKS
}
