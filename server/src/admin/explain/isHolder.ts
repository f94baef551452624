import { childrenBy, scopeOfCode, type Access } from '@portico/shared/access'
import type { Expression, SqlBool } from 'kysely'
import { eachAccount, hasRole, type Account } from '../../access/model/accounts.ts'
import type { StoredNode } from '../../access/model/loadNodes.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { manifestFor } from '../../access/model/rollouts.ts'
import { stagedNodesOf } from '../../access/model/stagedNodes.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'

/** The condition on `users` that they hold a code. */
export async function isHolder(
  db: Database,
  snapshot: Snapshot,
  code: string,
): Promise<Expression<SqlBool>> {
  const { lists, access: live } = snapshot
  const gives = (access: Access, roles: readonly string[]): boolean =>
    scopeOfCode(access, access.grantsOf(roles), code, null) !== undefined
  const { versions } = stagedNodesOf(lists.nodes)(lists.apps)
  // Only a role that lists a node with the code can give it.
  const carriers = new Set(versions.flatMap((node) => (node.code === code ? node.key : [])))
  const listing = lists.roles.flatMap(({ key, builtIn, nodes }) =>
    builtIn || nodes.some((node) => carriers.has(node)) ? key : [],
  )
  const concerned = appsAtOrAbove(carriers, versions)
  const rolling = lists.apps.filter((app) => app.stagedManifest && concerned.has(app.name))
  if (rolling.length === 0) {
    return hasRole((await mapInTurns(listing, (key) => (gives(live, [key]) ? key : []))).flat())
  }

  // Two members of one role can have different releases. One user answers for all who are alike.
  const listed = new Set(listing)
  const answers = new Map<string, boolean>()
  function holds(user: Account): boolean {
    const roles = user.roles.flatMap((key) => snapshot.roles.get(key) ?? [])
    const enabled = roles.filter((role) => role.enabled)
    const releases = rolling.map((app) => manifestFor(app, user.id, enabled).version)
    const giving = user.roles.filter((key) => listed.has(key))
    const kind = JSON.stringify([releases, giving])
    const answer = answers.get(kind) ?? gives(snapshot.accessOf(user), giving)
    answers.set(kind, answer)
    return answer
  }
  const ids: number[] = []
  for await (const accounts of eachAccount(db, hasRole(listing))) {
    ids.push(...(await mapInTurns(accounts, (user) => (holds(user) ? user.id : []))).flat())
  }
  return among('id', ids)
}

/** The apps whose releases decide whether these nodes can be held. */
function appsAtOrAbove(keys: Set<string>, versions: StoredNode[]): Set<string | null> {
  const byKey = childrenBy(versions, (node) => node.key)
  const reached = new Set(keys)
  const apps = new Set<string | null>()
  for (const key of reached) {
    for (const { app, parent } of byKey.get(key) ?? []) {
      apps.add(app)
      if (parent) reached.add(parent)
    }
  }
  return apps
}
