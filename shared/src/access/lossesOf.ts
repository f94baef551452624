import type { Scope } from '../contract/identity.ts'
import { apiRulesOf, mayCall, nameOfCall, type NodeRule } from './apiRules.ts'
import type { Access, Grants } from './compileAccess.ts'
import { differing } from './differing.ts'
import { keptCodes, type Givers } from './impactOf.ts'
import { mayLose } from './mayLose.ts'
import { API_METHODS } from './model.ts'
import { nodesAt } from './pageAccess.ts'

export const LOSS_KINDS = [
  'otherCalls',
  'node',
  'code',
  'call',
  'path',
  'rows',
  'delegation',
] as const

/** Its kind, and the app, node, code, call or path that it is about. */
type Lost = `${(typeof LOSS_KINDS)[number]} ${string}`

export interface Loss {
  kind: (typeof LOSS_KINDS)[number]
  subject: string
  people: number
}

/** Enabled users who have the same roles, before a write and after it. */
export interface Peers {
  before: readonly string[]
  after: readonly string[]
  homes: readonly { departmentId: number | null; people: number }[]
}

type Probe = (had: Grants, has: Grants) => Lost | false

/** What a write takes away, and from how many. Peers who number 0 show only what could be lost. */
export async function lossesOf(
  before: Access,
  after: Access,
  groups: Iterable<Peers> | AsyncIterable<Peers>,
): Promise<{ losses: Loss[]; people: number }> {
  const ofAnyone = [...callProbes(before, after), ...pathProbes(before, after)]
  const probes = [...ofAnyone, delegationProbe]
  const isAtRisk = ofAnyone.length > 0 ? () => true : mayLose(before, after)
  const narrowing = narrowingOf(before, after)
  const counts = new Map<Lost, number>()
  const count = (lost: Lost, people: number) => counts.set(lost, (counts.get(lost) ?? 0) + people)
  let people = 0

  for await (const peers of groups) {
    if (peers.before === peers.after && !isAtRisk(peers.before, peers.homes)) continue
    const [had, has] = [before.grantsOf(peers.before), after.grantsOf(peers.after)]
    const lost = new Set([...heldOnlyIn(had, has), ...probes.flatMap((is) => is(had, has) || [])])
    const narrows = narrowing(had, has)
    let size = 0
    for (const home of peers.homes) {
      const losesRows = narrows(home.departmentId)
      if (losesRows) count('rows ', home.people)
      if (losesRows || lost.size > 0) people += home.people
      size += home.people
    }
    for (const one of lost) count(one, size)
  }

  const losses = [...counts].map(([lost, people]) => {
    const [kind, ...subject] = lost.split(' ')
    return { kind: kind as Loss['kind'], subject: subject.join(' '), people }
  })
  return { losses, people }
}

/** A code that goes with its node is not named again. */
function* heldOnlyIn(had: Grants, has: Grants): Generator<Lost> {
  for (const { key, code } of had.nodes.values()) {
    if (!has.nodes.has(key)) yield `node ${key}`
    else if (code && had.codes.has(code) && !has.codes.has(code)) yield `code ${code}`
  }
}

/** Tries the call of each rule that comes or goes, for those who keep its app. */
function callProbes(before: Access, after: Access): Probe[] {
  const [was, is] = [apiRulesOf(before.model), apiRulesOf(after.model)]
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((app) => {
    const [old, now] = [was.get(app) ?? [], is.get(app) ?? []]
    const keepsApp = (had: Grants, has: Grants) => had.apps.has(app) && has.apps.has(app)
    if (now.length === 0) return []

    const probes = [...onlyIn(old, now), ...onlyIn(now, old)].map((rule): Probe => {
      const methods = rule.method === '*' ? API_METHODS : [rule.method]
      return (had, has) =>
        keepsApp(had, has) &&
        methods.some((m) => mayCall(old, had, m, rule.path) && !mayCall(now, has, m, rule.path)) &&
        `call ${nameOfCall(rule)}`
    })
    if (old.length === 0) probes.push((had, has) => keepsApp(had, has) && `otherCalls ${app}`)
    return probes
  })
}

function onlyIn(rules: NodeRule[], others: NodeRule[]): NodeRule[] {
  const idOf = (rule: NodeRule) => `${rule.node} ${nameOfCall(rule)}`
  const known = new Set(others.map(idOf))
  return rules.filter((rule) => !known.has(idOf(rule)))
}

/** A page leaves its old path, and takes its new one from the holders of a wider pattern. */
function pathProbes(before: Access, after: Access): Probe[] {
  const { gone, come } = differing(before.model.nodes, after.model.nodes)
  const paths = new Map(gone.map(({ key, path }) => [key, path]))
  const moved = come.filter(({ key, path }) => path && path !== paths.get(key))
  return moved
    .flatMap(({ key, path }) => [paths.get(key) ?? [], path ?? []].flat())
    .map((path) => {
      const [was, is] = [nodesAt(before, path), nodesAt(after, path)]
      return (had, has) =>
        was.some(({ key }) => had.nodes.has(key)) &&
        !is.some(({ key }) => has.nodes.has(key)) &&
        `path ${path}`
    })
}

const delegationProbe: Probe = (had, has) =>
  (['assignableRoles', 'grantableApps'] as const).some((list) => {
    const kept = new Set(has.roles.flatMap((role) => role[list]))
    return !has.admin && had.roles.some((role) => role[list].some((item) => !kept.has(item)))
  }) && 'delegation '

/** Whether a member of a department reaches fewer rows with a code that they keep. */
function narrowingOf(before: Access, after: Access) {
  const parents = new Map(after.model.departments.map(({ id, parentId }) => [id, parentId]))
  const isRearranged = before.model.departments.some((d) => parents.get(d.id) !== d.parentId)
  const scopesOf = (roles: Givers) =>
    [...new Set(roles.map(({ scope, departmentIds }) => `${scope} ${departmentIds}`))].sort().join()
  const known = new Map<string, boolean>()

  function isNarrower(was: Scope, is: Scope, home: number | null): boolean {
    if (is.all || was.all) return !is.all
    const reached = new Set<number | null>(is.departmentIds)
    if (was.own && !is.own && !reached.has(home)) return true
    return was.departmentIds.some((id) => parents.has(id) && !reached.has(id))
  }

  return (had: Grants, has: Grants) => {
    const pairs = keptCodes(had, has).flatMap(([was, is]) => {
      const [old, now] = [scopesOf(was), scopesOf(is)]
      const mayDiffer = old !== now || (isRearranged && old.includes('departmentAndBelow'))
      return mayDiffer ? { was, is, id: `${old}/${now}` } : []
    })
    return (home: number | null): boolean =>
      pairs.some(({ was, is, id }) => {
        const key = `${home} ${id}`
        const answer =
          known.get(key) ?? isNarrower(before.scopeOf(was, home), after.scopeOf(is, home), home)
        known.set(key, answer)
        return answer
      })
  }
}
