import { compileAccess, lossesOf, type Peers } from '@portico/shared/access'
import type { Actor } from '../../access/actors/admit.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { withRollouts } from '../../access/model/withRollouts.ts'
import { among, within } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import type { Message } from '../../platform/i18n/message.ts'
import { mapInTurns, giveWay } from '../../platform/time/inTurns.ts'
import { findPeers, possiblePeers } from './findPeers.ts'
import { wordLosses } from './wordLosses.ts'

/** Who loses what between two models, or by `leaving` a role, as far as the actor may know. */
export async function describeChange(
  db: Database,
  actor: Actor,
  before: Snapshot,
  after: Snapshot,
  leaving?: { role: string; users: number[] },
): Promise<Message[]> {
  const { role: id, users } = leaving ?? {}
  // Compiled anew, or the live model would remember the grants of every set of roles.
  const [was, is] = [compileAccess(withRollouts(before).model), withRollouts(after)]
  const moved = (peers: Peers): Peers =>
    users ? { ...peers, after: peers.before.filter((role) => role !== id) } : peers

  const partial = !users && !actor.reach.scope.all
  const inScope = within(actor.reach, { department: 'departmentId', owner: 'id' })
  const peers = (await findPeers(db, users ? among('id', users) : inScope)).map(moved)
  // Each of these goes through the whole tree, so each has a turn of its own.
  await mapInTurns([was, is], ({ usable }) => usable)
  await giveWay()
  const { losses, people } = await lossesOf(
    was,
    is,
    yielding(partial ? [...peers, ...possiblePeers(before, after)] : peers),
  )

  const { id: self, roles, departmentId } = actor.user
  const caller = moved({ before: roles, after: roles, homes: [{ departmentId, people: 1 }] })
  const own = (users?.includes(self) ?? true) && (await lossesOf(was, is, [caller])).people > 0
  await giveWay()
  return wordLosses(before, after, { losses, people, own, partial })
}

/** Thousands of sets of roles take seconds, so other requests are served in between. */
async function* yielding(groups: Peers[]): AsyncGenerator<Peers> {
  for (const peers of groups) {
    await giveWay()
    yield peers
  }
}
