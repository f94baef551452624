import { compileAccess, type Access, type Grants } from './compileAccess.ts'
import type { AccessRole, Holder } from './model.ts'
import type { Steps } from './steps.ts'
import { childrenBy } from './trees.ts'

/** A node that a role begins or ceases to grant. */
interface NodeImpact {
  key: string
  code: string | null
  /** The members who gain or lose it. The others hold it through another role. */
  people: number
}

export interface RoleImpact {
  added: NodeImpact[]
  removed: NodeImpact[]
  /** The role's enabled members. */
  members: number
  /** Those of them who reach other rows with a code that they keep. */
  rescoped: number
  /** Those of them who gain or lose a node, or reach other rows. */
  affected: number
}

/** A member, or as many alike as `people` says. */
type Member = Holder & { people?: number }

const countOf = (members: readonly Member[]): number =>
  members.reduce((sum, { people = 1 }) => sum + people, 0)

/** What would change for a role's members if `role` replaced the one with its key. */
export function* impactOf(
  before: Access,
  role: AccessRole,
  members: readonly Member[],
): Steps<RoleImpact> {
  const roles = [...before.model.roles.filter(({ key }) => key !== role.key), role]
  const after = compileAccess({ ...before.model, roles })
  const [gave, gives] = [before.grantsOf([role.key]), after.grantsOf([role.key])]
  const [added, removed] = [nodesOnlyIn(gives, gave), nodesOnlyIn(gave, gives)]
  const enabled = members.filter((member) => member.enabled)
  const impact = { added, removed, members: countOf(enabled), rescoped: 0, affected: 0 }

  for (const [keys, group] of childrenBy(enabled, (member) => member.roles.join())) {
    const [had, has] = [before.grantsOf(keys.split(',')), after.grantsOf(keys.split(','))]
    const moved = [
      ...added.filter(({ key }) => !had.nodes.has(key)),
      ...removed.filter(({ key }) => !has.nodes.has(key)),
    ]
    for (const node of moved) node.people += countOf(group)

    const kept = keptCodes(had, has)
    for (const [home, alike] of childrenBy(group, (member) => member.departmentId)) {
      const isRescoped = kept.some(
        ([was, is]) =>
          JSON.stringify(before.scopeOf(was, home)) !== JSON.stringify(after.scopeOf(is, home)),
      )
      if (isRescoped) impact.rescoped += countOf(alike)
      if (isRescoped || moved.length > 0) impact.affected += countOf(alike)
      yield
    }
  }
  const saved = before.model.roles.find(({ key }) => key === role.key)?.nodes ?? []
  return {
    ...impact,
    added: [...added, ...idleIn(before, role.nodes, saved, added)],
    removed: [...removed, ...idleIn(before, saved, role.nodes, removed)],
  }
}

/** The grants only in `keys` that give nothing for now, such as those of dormant or disabled nodes. */
function idleIn(
  { model }: Access,
  keys: readonly string[],
  others: readonly string[],
  counted: NodeImpact[],
): NodeImpact[] {
  const idle = new Set(keys)
  for (const key of [...others, ...counted.map((node) => node.key)]) idle.delete(key)
  const nodes = model.nodes.filter(({ key }) => idle.has(key))
  return nodes.map(({ key, code }) => ({ key, code, people: 0 }))
}

function nodesOnlyIn(grants: Grants, other: Grants): NodeImpact[] {
  const nodes = [...grants.nodes.values()].filter(({ key }) => !other.nodes.has(key))
  return nodes.map(({ key, code }) => ({ key, code, people: 0 }))
}

export type Givers = readonly AccessRole[]

/** The roles behind the codes that stay, before and after. Codes that are alike count once. */
export function keptCodes(had: Grants, has: Grants): [Givers, Givers][] {
  const pairs = new Map<string, [Givers, Givers]>()
  for (const [code, was] of had.codes) {
    const is = has.codes.get(code)
    if (is) pairs.set([was, is].map((roles) => roles.map(({ key }) => key)).join('/'), [was, is])
  }
  return [...pairs.values()]
}
