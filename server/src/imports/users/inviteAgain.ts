import { findUnheld } from '@portico/shared/access'
import type { Write } from '../../access/openAccessStore.ts'
import { invite } from '../../activation/invite.ts'
import type { Invitation } from '../../activation/schemas.ts'
import { recordEvents } from '../../audit/recordEvent.ts'
import { Refusal } from '../../http/Refusal.ts'
import { fetchUsers, inOrder, matchingUsers } from '../../users/queries.ts'
import { inTurns } from '../inTurns.ts'
import type { UserFilter } from './schemas.ts'

/** New links for the listed users who have no password yet. It is a reset, with a reset's rules. */
export async function inviteAgain(
  { tx, before, actor }: Write,
  filter: UserFilter,
  origin: string,
): Promise<Invitation[]> {
  const waiting = matchingUsers(tx, actor, filter).where('passwordHash', 'is', null)
  const invitations: Invitation[] = []
  for await (const users of inTurns(await fetchUsers(inOrder(waiting, filter.sort)))) {
    for (const user of users) {
      const unheld = findUnheld(before.access, actor.user, user)
      if (unheld) throw new Refusal(403, `${user.username} holds more than you do: ${unheld}.`)
    }
    invitations.push(...(await invite(tx, users, origin)))
    const events = users.map(({ id, username, departmentId }) => ({
      action: 'user.invite',
      target: username,
      about: { ownerId: id, departmentId },
    }))
    await recordEvents(tx, actor, events)
  }
  return invitations
}
