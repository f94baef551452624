import type { Scope } from '@portico/shared/contract'
import type { Actor } from '../../access/actors/admit.ts'
import type { Target } from '../../platform/database/tables.ts'
import type { InboxChange } from './changes.ts'
import { reachOf } from './reachOf.ts'

/** Whom some changes concern, made ready to be asked about every open page. */
export interface Concern {
  /** False if the id alone rules the user out. */
  mayInclude(userId: number): boolean
  includes(actor: Actor): boolean
}

export function concernOf(changes: InboxChange[]): Concern {
  const all = changes.flatMap(({ app, targets }) => targets.map((target) => ({ ...target, app })))
  const byUser = Map.groupBy(all, ({ userId }) => userId)
  const byCode = Map.groupBy(byUser.get(null) ?? [], ({ app, code }) => `${app} ${code}`)
  const holderTests = [...byCode.values()].map((targets) => {
    const { app, code } = targets[0] ?? {}
    const touches = scopeTestOf(targets)
    return (actor: Actor): boolean => {
      const scope = app && code && reachOf(actor, app, code)
      return !!scope && touches(scope, actor.user.id)
    }
  })

  return {
    mayInclude: (userId) => holderTests.length > 0 || byUser.has(userId),
    includes: (actor) =>
      byUser.get(actor.user.id)?.some(({ app }) => !app || actor.grants.apps.has(app)) ||
      holderTests.some((test) => test(actor)),
  }
}

/** As `isInScope` for any of the targets, at a cost that does not grow with their number. */
function scopeTestOf(targets: Target[]): (scope: Scope, userId: number) => boolean {
  if (targets.some(({ scoped }) => !scoped)) return () => true
  const owners = new Set(targets.map(({ ownerId }) => ownerId))
  const departments = new Set(targets.map(({ departmentId }) => departmentId))
  return ({ all, own, departmentIds }, userId) =>
    all || (own && owners.has(userId)) || departmentIds.some((id) => departments.has(id))
}
