import { ADMIN_ROLE } from '@portico/shared/contract'
import type { Audience } from '../../access/store/audienceOf.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { giveWay } from '../../platform/time/inTurns.ts'

const USERS_AT_ONCE = 2000

/**
 * Those of the pages whose users are in the audience. It asks who has a role or a department now:
 * whoever has lost it since is in the audience of that later write.
 */
export async function pagesOf<Page extends { userId: number }>(
  { db, access }: Pick<Services, 'db' | 'access'>,
  audience: Audience,
  pages: Page[],
): Promise<Page[]> {
  if (audience === 'everyone') return pages
  const { departments } = audience
  const [users, roles, nodes] = [
    new Set(audience.users),
    new Set(audience.roles),
    new Set(audience.nodes),
  ]
  const stored = access.current().roles
  const grantsOne = (role: string): boolean =>
    nodes.size > 0 &&
    (role === ADMIN_ROLE || !!stored.get(role)?.nodes.some((key) => nodes.has(key)))

  // By user and not by role, as most of a role's holders have no page on this replica.
  const open = [...new Set(pages.map(({ userId }) => userId))]
  for (const ids of batchesOf(open, USERS_AT_ONCE)) {
    await giveWay()
    if (roles.size + nodes.size > 0) {
      const held = await db
        .selectFrom('userRoles')
        .selectAll()
        .where(among('userId', ids))
        .execute()
      for (const { userId, role } of held) if (roles.has(role) || grantsOne(role)) users.add(userId)
    }
    if (departments.length > 0) {
      const members = db.selectFrom('users').select('id').where(among('departmentId', departments))
      for (const { id } of await members.where(among('id', ids)).execute()) users.add(id)
    }
  }
  return pages.filter(({ userId }) => users.has(userId))
}
