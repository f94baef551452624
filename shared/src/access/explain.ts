import { ADMIN_ROLE } from '../contract/codes.ts'
import type { Scope } from '../contract/identity.ts'
import type { Access, Grants } from './compileAccess.ts'
import { scopeOfCode } from './holding.ts'
import { importedFor } from './importedFor.ts'
import type { AccessNode, Holder } from './model.ts'
import { ancestorsOf } from './trees.ts'

/** One reason for a refusal. `key` names the role, node or app. */
type Obstacle =
  | { kind: 'userDisabled' | 'unknown' | 'notGranted' }
  | { kind: 'roleDisabled' | 'nodeDisabled' | 'appDisabled' | 'dormant'; key: string }

export interface Explanation {
  allowed: boolean
  /** The user's roles that give it. None, for a node that is marked `everyone`. */
  through: string[]
  /** The rows that the user reaches, if there is a code and they hold it. */
  scope: Scope | null
  obstacles: Obstacle[]
  /** The keys of the nodes that were asked about. */
  nodes: string[]
  /** Every role that grants one of those nodes, whoever has it. */
  grantedBy: string[]
}

type Verdict = Pick<Explanation, 'through' | 'scope'> | undefined

/** Whether a user holds a code, and why. */
export function explainCode(access: Access, holder: Holder, code: string): Explanation {
  const grants = access.grantsOf(holder.roles)
  const scope = scopeOfCode(access, grants, code, holder.departmentId ?? null)
  const through = grants.codes.get(code)?.map(({ key }) => key) ?? [ADMIN_ROLE]
  const nodes = access.model.nodes.filter((node) => node.code === code)
  return explanationOf(access, holder, nodes, scope && { through, scope })
}

/** Whether a user holds any of some nodes, such as those at one URL, and why. */
export function explainNodes(
  access: Access,
  holder: Holder,
  nodes: readonly AccessNode[],
): Explanation {
  const grants = access.grantsOf(holder.roles)
  const held = nodes.filter(({ key }) => grants.nodes.has(key))
  const code = held.length === 1 && held[0]?.code
  const scope = (code && scopeOfCode(access, grants, code, holder.departmentId ?? null)) || null
  const verdict = held.length > 0 ? { through: giversOf(grants, held), scope } : undefined
  return explanationOf(access, holder, nodes, verdict)
}

/** The verdict comes from the rules that enforce access. This only adds the reasons. */
function explanationOf(
  access: Access,
  holder: Holder,
  nodes: readonly AccessNode[],
  verdict: Verdict,
): Explanation {
  const keys = new Set(nodes.map(({ key }) => key))
  const granting = access.model.roles.filter((role) => role.nodes.some((key) => keys.has(key)))
  const about = { nodes: [...keys], grantedBy: granting.map(({ key }) => key) }
  if (verdict && holder.enabled) return { ...about, ...verdict, allowed: true, obstacles: [] }

  const obstacles: Obstacle[] = holder.enabled ? [] : [{ kind: 'userDisabled' }]
  if (!verdict && nodes.length === 0) obstacles.push({ kind: 'unknown' })
  else if (!verdict) {
    const theirs = granting.filter(({ key }) => holder.roles.includes(key))
    const granted = new Set(theirs.flatMap((role) => role.nodes))
    const isAdmin = holder.roles.includes(ADMIN_ROLE)
    const meant = nodes.filter((node) => isAdmin || node.everyone || granted.has(node.key))
    if (meant.length === 0) obstacles.push({ kind: 'notGranted' })
    for (const { key, enabled } of theirs)
      if (!enabled) obstacles.push({ kind: 'roleDisabled', key })
    obstacles.push(...switchedOff(access, meant.length > 0 ? meant : nodes))
  }
  return { ...about, allowed: false, through: [], scope: null, obstacles }
}

function giversOf({ roles }: Grants, held: readonly AccessNode[]): string[] {
  const keys = new Set(held.filter(({ everyone }) => !everyone).map(({ key }) => key))
  return roles
    .filter(({ key, nodes }) =>
      key === ADMIN_ROLE ? keys.size > 0 : nodes.some((n) => keys.has(n)),
    )
    .map(({ key }) => key)
}

function switchedOff({ model }: Access, nodes: readonly AccessNode[]): Obstacle[] {
  const byKey = new Map(model.nodes.map((node) => [node.key, node]))
  const lines = nodes.flatMap(({ key }) => [
    key,
    ...ancestorsOf(key, (at) => byKey.get(at)?.parent),
  ])
  const disabled = [...new Set(lines)].filter((key) => !byKey.get(key)?.enabled)
  const apps = model.apps.filter(
    ({ name, enabled }) => !enabled && nodes.some((n) => (n.app ?? importedFor(n)) === name),
  )
  return [
    ...disabled.map((key): Obstacle => ({ kind: 'nodeDisabled', key })),
    ...apps.map(({ name }): Obstacle => ({ kind: 'appDisabled', key: name })),
    ...nodes.filter((node) => node.dormant).map(({ key }): Obstacle => ({ kind: 'dormant', key })),
  ]
}
