import { ADMIN_ROLE } from '@portico/shared/contract'
import { invite } from '../organisation/users/links.ts'
import { BLANK_PROFILE, insertUser } from '../organisation/users/rows.ts'
import type { Services } from '../platform/http/Routes.ts'

const FIRST_ADMIN = { username: 'admin', name: 'Admin', email: null }

/**
 * Gives a new portal its admin, and returns the link with which they choose a password. Until then
 * each call replaces the link. Once anyone has a password, or there is another user, there is none.
 */
export async function inviteFirstAdmin(
  { db, access }: Services,
  origin: string,
): Promise<string | undefined> {
  if (!isUnclaimed(await firstUsers(db))) return undefined

  const { result } = await access.changeUnguarded(async ({ tx }) => {
    // Once more, as another replica may be starting too.
    const users = await firstUsers(tx)
    if (!isUnclaimed(users)) return []
    const profile = { ...BLANK_PROFILE, ...FIRST_ADMIN, roles: [ADMIN_ROLE] }
    const id = users[0]?.id ?? (await insertUser(tx, profile, null))
    return invite(tx, [{ ...FIRST_ADMIN, id }], origin)
  })
  return result[0]?.url
}

/** The back end's people may sign in before anyone has claimed the portal. */
function firstUsers(db: Services['db']) {
  return db
    .selectFrom('users')
    .select(['id', 'username', 'passwordHash'])
    .where('id', 'not in', db.selectFrom('backendUsers').select('userId'))
    .limit(2)
    .execute()
}

function isUnclaimed(users: Awaited<ReturnType<typeof firstUsers>>): boolean {
  return users.every((user) => user.username === FIRST_ADMIN.username && !user.passwordHash)
}
