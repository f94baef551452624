import {
  ancestorsOf,
  childrenBy,
  remembered,
  type AccessNode,
  type AccessRole,
  type Steps,
} from '@portico/shared/access'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { hasWords, wordsOf } from '@portico/shared/i18n'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import type { Role } from '../../access/model/schemas.ts'
import { withRollouts } from '../../access/model/withRollouts.ts'
import { closedPagesOf } from './closedPages.ts'
import type { MatrixRow } from './schemas.ts'

export interface RoleMatrix {
  roles: Role[]
  rows: MatrixRow[]
}

const keysOf = (roles: readonly AccessRole[]): string[] => roles.map(({ key }) => key)

/** The enabled roles against the codes that can be held, in menu order. */
export function* matrixOf(snapshot: Snapshot, search: string): Steps<RoleMatrix> {
  const { nodes } = snapshot
  const access = withRollouts(snapshot)
  const roles = [...snapshot.roles.values()].filter(({ enabled }) => enabled)
  const coded = [...access.usable.values()].filter(({ code }) => code !== null)
  const granters = new Map(coded.map(({ key }): [string, Role[]] => [key, []]))
  for (const role of roles) {
    yield
    for (const key of role.builtIn ? granters.keys() : role.nodes) granters.get(key)?.push(role)
  }

  const grantedBy = remembered((role: AccessRole) => new Set(role.nodes))
  const holds = (role: AccessRole, key: string): boolean =>
    access.usable.get(key)?.everyone || role.key === ADMIN_ROLE || grantedBy(role).has(key)

  function titlesOf({ key, title }: AccessNode): MatrixRow['titles'] {
    const above = ancestorsOf(key, (at) => nodes.get(at)?.parent).reverse()
    return [...above.flatMap((at) => nodes.get(at) ?? []).map((node) => node.title), title]
  }

  const words = wordsOf(search)
  const rows: MatrixRow[] = []
  for (const [code, carriers] of childrenBy(coded, (node) => node.code ?? '')) {
    yield
    const lines = carriers.map(titlesOf)
    if (!hasWords([code, ...lines.flat().flatMap(Object.values)], words)) continue
    const giving = [...new Set(carriers.flatMap(({ key }) => granters.get(key) ?? []))]
    const withoutPage = giving.filter(
      (role) => closedPagesOf(snapshot, carriers, (key) => holds(role, key)).length > 0,
    )
    rows.push({
      code,
      titles: lines[0] ?? [],
      roles: keysOf(giving),
      withoutPage: keysOf(withoutPage),
    })
  }
  return { roles, rows }
}
