import { closedCallsOf } from '@portico/shared/access'
import type { Manifest, ReleaseReport } from '@portico/shared/contract'
import { declarationsOf } from '../../access/model/declarationsOf.ts'
import { nodesUnder } from '../../access/model/loadNodes.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { replacedBy } from '../registry/checkClaims.ts'

export type Comparison = Omit<ReleaseReport, 'state' | 'rollout'>

/** What changes for a user who moves from one release of an app to another. */
export function compareReleases(snapshot: Snapshot, from: Manifest, to: Manifest): Comparison {
  const nodes = snapshot.nodes.of(to.name)
  const awakeIn = (manifest: Manifest): string[] =>
    nodesUnder([manifest], nodes).flatMap(({ key, dormant }) => (dormant ? [] : key))
  const lost = new Set(without(awakeIn(from), awakeIn(to)))
  const roles = (lost.size > 0 ? snapshot.lists.roles : []).filter((role) =>
    role.nodes.some((n) => lost.has(n)),
  )
  const closedCalls = closedCallsOf(nodesUnder([to], nodes))
  return {
    app: to.name,
    version: to.version,
    previous: from.version || null,
    added: onlyIn(to, from),
    removed: onlyIn(from, to),
    affectedRoles: roles.map(({ key }) => key),
    ...(closedCalls.length > 0 && { closedCalls }),
  }
}

/** For an app that is marked `backend`. */
export function compareRoutes(from: Manifest, to: Manifest): ReleaseReport['routes'] {
  const [before, after] = [replacedBy(from), replacedBy(to)]
  return { taken: without(after, before), returned: without(before, after) }
}

function onlyIn(one: Manifest, other: Manifest): ReleaseReport['added'] {
  const keys = new Set(other.pages.map(({ key }) => key))
  return {
    pages: one.pages.filter(({ key }) => !keys.has(key)).map(({ path }) => path),
    codes: without(codesOf(one), codesOf(other)),
  }
}

function codesOf(manifest: Manifest): string[] {
  return declarationsOf(manifest).flatMap(({ settings }) => settings.code ?? [])
}

function without(all: string[], some: string[]): string[] {
  const excluded = new Set(some)
  return [...new Set(all)].filter((item) => !excluded.has(item))
}
