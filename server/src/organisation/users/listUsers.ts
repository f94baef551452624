import type { Paged } from '@portico/shared/contract'
import type { Actor } from '../../access/actors/admit.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { isActivated } from './awaitsPassword.ts'
import { pageOfUsers } from './queries.ts'
import type { User, UserSearch } from './schemas.ts'

/** A page of the list, which also says who has yet to activate their account. */
export async function listUsers(
  { db, settings }: Services,
  actor: Actor,
  search: UserSearch,
): Promise<Paged<User>> {
  const { activated } = search
  const condition = activated === undefined ? undefined : isActivated(settings, activated)
  const { items, total } = await pageOfUsers(db, actor, search, condition)
  const ids = items.map(({ id }) => id)
  const waiting = await db
    .selectFrom('users')
    .leftJoin('activations', 'userId', 'users.id')
    .select(['id', 'expiresAt'])
    .where(among('id', ids))
    .where(isActivated(settings, false))
    .execute()
  const links = new Map(waiting.map(({ id, expiresAt }) => [id, { linkExpiresAt: expiresAt }]))
  return { items: items.map((user) => ({ ...user, awaitsActivation: links.get(user.id) })), total }
}
