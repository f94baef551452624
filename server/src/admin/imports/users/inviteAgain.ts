import { findUnheld, type Holder } from '@portico/shared/access'
import type { Actor } from '../../../access/actors/admit.ts'
import { recordEvents } from '../../../access/audit/recordEvent.ts'
import type { Write } from '../../../access/store/openAccessStore.ts'
import { isActivated } from '../../../organisation/users/awaitsPassword.ts'
import { invite } from '../../../organisation/users/links.ts'
import { fetchUsers, inOrder, matchingUsers } from '../../../organisation/users/queries.ts'
import type { Invitation } from '../../../organisation/users/schemas.ts'
import { among } from '../../../platform/database/conditions.ts'
import { countOf } from '../../../platform/database/countOf.ts'
import { idsOf } from '../../../platform/database/idsOf.ts'
import type { Database } from '../../../platform/database/tables.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import { message, type Message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { giveWay, inTurns } from '../../../platform/time/inTurns.ts'
import { oncePerKind } from './oncePerKind.ts'
import type { LinksImpact, LinksQuery, UserFilter } from './schemas.ts'

/** New links for the listed users who cannot sign in yet. It is a reset, with a reset's rules. */
export async function inviteAgain(
  { tx, before, actor }: Write,
  settings: Settings,
  { expected, ...filter }: LinksQuery,
  origin: string,
): Promise<Invitation[]> {
  const { invitees } = groupsOf(tx, settings, actor, filter)
  const all = await idsOf(tx, inOrder(invitees, filter.sort).select('id'))
  if (all.length !== (expected ?? all.length)) {
    throw new Refusal(409, message('userImport.otherInvitees'))
  }
  const unheldBy = oncePerKind((user: Holder) => findUnheld(before.access, actor.user, user))
  const invitations: Invitation[] = []
  for await (const ids of inTurns(all)) {
    const users = await fetchUsers(
      inOrder(tx.selectFrom('users').where(among('id', ids)), filter.sort),
    )
    for (const user of users) {
      await giveWay()
      const unheld = unheldBy(user)
      if (unheld) throw new Refusal(403, holdsMore(user.username, unheld))
    }
    invitations.push(...(await invite(tx, users, origin, actor.user.id)))
    const events = users.map(({ id, username, departmentId }) => ({
      action: 'user.invite',
      target: username,
      about: { ownerId: id, departmentId },
    }))
    await recordEvents(tx, actor, events)
  }
  return invitations
}

/** What `inviteAgain` would do. */
export async function impactOfLinks(
  { db, settings }: Services,
  actor: Actor,
  filter: UserFilter,
): Promise<LinksImpact> {
  const { invitees, disabled, activated } = groupsOf(db, settings, actor, filter)
  const now = new Date().toISOString()
  const withLink = db.selectFrom('activations').select('userId').where('expiresAt', '>', now)
  return {
    links: await countOf(invitees),
    replaced: await countOf(invitees.where('id', 'in', withLink)),
    disabled: await countOf(disabled),
    activated: await countOf(activated),
  }
}

function groupsOf(db: Database, settings: Settings, actor: Actor, filter: UserFilter) {
  if (!settings.passwordSignIn) throw new Refusal(409, message('userImport.passwordsOff'))
  const listed = matchingUsers(db, actor, filter).where(isActivated(settings, filter.activated))
  const waiting = listed.where(isActivated(settings, false))
  return {
    invitees: waiting.where('enabled', '=', 1),
    disabled: waiting.where('enabled', '=', 0),
    activated: listed.where(isActivated(settings, true)),
  }
}

function holdsMore(username: string, unheld: Message): Message {
  return message('userImport.holdsMore', { username, unheld })
}
