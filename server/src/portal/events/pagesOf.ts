import { setImmediate } from 'node:timers/promises'
import type { Audience } from '../../access/store/effects.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'

const USERS_AT_ONCE = 2000

/**
 * Those of the pages whose users are in the audience. It asks who holds a role now: whoever has lost
 * it since is in the audience of that later write.
 */
export async function pagesOf<Page extends { userId: number }>(
  db: Database,
  audience: Audience,
  pages: Page[],
): Promise<Page[]> {
  if (audience === 'everyone') return pages
  const users = new Set(audience.users)
  const roles = new Set(audience.roles)
  // By user and not by role, as most of a role's holders have no page on this replica.
  const asked = roles.size > 0 ? [...new Set(pages.map(({ userId }) => userId))] : []
  for (const ids of batchesOf(asked, USERS_AT_ONCE)) {
    const held = await db.selectFrom('userRoles').selectAll().where(among('userId', ids)).execute()
    for (const { userId, role } of held) if (roles.has(role)) users.add(userId)
    // SQLite's driver never waits.
    await setImmediate()
  }
  return pages.filter(({ userId }) => users.has(userId))
}
