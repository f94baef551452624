import { randomBytes } from 'node:crypto'
import { sql, type Expression, type SqlBool } from 'kysely'
import { among } from '../../platform/database/conditions.ts'
import type { Database, LinkEnd } from '../../platform/database/tables.ts'
import { hashOfToken } from '../../platform/secrets/tokens.ts'
import { DAY_MS, fromNow } from '../../platform/time/time.ts'
import type { Invitation } from './schemas.ts'

const LIFETIME_MS = 7 * DAY_MS
/** How long after its expiry a link can still say what ended it. */
const REMEMBERED_MS = 90 * DAY_MS

export type Invitee = Pick<Invitation, 'username' | 'name' | 'email'> & { id: number }

/** Gives each of a batch of users a link with which to choose a password, in place of any older. */
export async function invite(
  tx: Database,
  users: readonly Invitee[],
  origin: string,
  invitedBy: number | null = null,
): Promise<Invitation[]> {
  if (users.length === 0) return []
  const ids = users.map(({ id }) => id)
  await endLinks(tx, among('userId', ids), 'replaced')
  await tx.deleteFrom('endedLinks').where('expiresAt', '<', fromNow(-REMEMBERED_MS)).execute()

  const expiresAt = fromNow(LIFETIME_MS)
  const links = users.map((user) => ({ user, token: randomBytes(24).toString('hex') }))
  const rows = links.map(({ user, token }) => {
    return { userId: user.id, hash: hashOfToken(token), expiresAt, invitedBy }
  })
  await tx.insertInto('activations').values(rows).execute()
  // In the fragment, a token reaches no server's log.
  return links.map(({ user: { username, name, email }, token }) => {
    return { username, name, email, url: `${origin}/_/activate#${token}`, expiresAt }
  })
}

/** Ends the links that match a condition on `activations`, and keeps the reason for their holders. */
export async function endLinks(
  tx: Database,
  which: Expression<SqlBool>,
  reason: LinkEnd,
): Promise<void> {
  const ending = tx.selectFrom('activations').where(which)
  await tx
    .insertInto('endedLinks')
    .columns(['hash', 'expiresAt', 'reason'])
    .expression(ending.select(['hash', 'expiresAt', sql.lit(reason).as('reason')]))
    .execute()
  await tx.deleteFrom('activations').where(which).execute()
}
