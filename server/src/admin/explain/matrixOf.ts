import { ancestorsOf, childrenBy, type AccessNode } from '@portico/shared/access'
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

/** The enabled roles against the codes that can be held, in menu order. */
export function matrixOf(snapshot: Snapshot, search: string): RoleMatrix {
  const { nodes } = snapshot
  const access = withRollouts(snapshot)
  const roles = [...snapshot.roles.values()].filter(({ enabled }) => enabled)
  const { codes } = access.grantsOf(roles.map(({ key }) => key))

  const granted = new Map(roles.map((role) => [role.key, new Set(role.nodes)]))
  const holds = (role: string, key: string): boolean =>
    access.usable.get(key)?.everyone || granted.get(role)?.has(key) || role === ADMIN_ROLE

  function titlesOf({ key, title }: AccessNode): MatrixRow['titles'] {
    const above = ancestorsOf(key, (at) => nodes.get(at)?.parent).reverse()
    return [...above.flatMap((at) => nodes.get(at) ?? []).map((node) => node.title), title]
  }

  const words = wordsOf(search)
  const rows: MatrixRow[] = []
  for (const [code, carriers] of childrenBy([...access.usable.values()], (node) => node.code)) {
    const lines = carriers.map(titlesOf)
    if (code === null || !hasWords([code, ...lines.flat().flatMap(Object.values)], words)) continue
    const giving = codes.get(code)?.map((role) => role.key) ?? []
    const withoutPage = giving.filter(
      (role) => closedPagesOf(snapshot, carriers, (key) => holds(role, key)).length > 0,
    )
    rows.push({ code, titles: lines[0] ?? [], roles: giving, withoutPage })
  }
  return { roles, rows }
}
