import { childrenBy, scopeOfCode, type Access } from '@portico/shared/access'
import { holdsCode } from '@portico/shared/contract'
import { sql, type Expression, type SqlBool } from 'kysely'
import { admit, type Actor } from '../../access/actors/admit.ts'
import { findAccounts } from '../../access/model/accounts.ts'
import { findAnswer } from '../../access/model/backendAnswers.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { withRollouts } from '../../access/model/withRollouts.ts'
import { hasRole, pageOfUsers } from '../../organisation/users/queries.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { answer } from './answer.ts'
import { isOnNode, isSeenAtBackend } from './knownCodes.ts'
import type { HolderList, HolderSearch } from './schemas.ts'

/** The users in the caller's scope who hold a code. The rules decide, and SQL pages. */
export async function listHolders(
  db: Database,
  caller: Actor,
  { code, search, ...paging }: HolderSearch,
): Promise<HolderList> {
  const { snapshot } = caller
  if (!isOnNode(snapshot, code)) return { items: [], total: 0, unknown: true }
  const query = { ...paging, search, enabled: true, sort: 'name' } as const
  const { items, total } = await pageOfUsers(db, caller, query, await isHolder(db, snapshot, code))
  return {
    total,
    items: items.map((user) => {
      const subject = admit(snapshot, { ...user, backend: undefined }, [])
      const { through, scope, closedPages } = answer(subject, { code })
      return { ...user, through, scope, closedPages }
    }),
  }
}

/** Those who hold the back end's code of that name, by its last answer about each. */
export async function listBackendHolders(
  db: Database,
  caller: Actor,
  { code, ...filter }: HolderSearch,
): Promise<HolderList> {
  const links = await db.selectFrom('backendUsers').select(['userId', 'digest']).execute()
  const roles = new Map<number, string[]>()
  for (const [digest, alike] of childrenBy(links, (link) => link.digest)) {
    const given = await findAnswer(db, digest)
    if (!given || !holdsCode(new Set(given.codes), code)) continue
    for (const { userId } of alike) roles.set(userId, given.roles)
  }
  const query = { ...filter, enabled: true, sort: 'name' } as const
  const { items, total } = await pageOfUsers(db, caller, query, among('id', [...roles.keys()]))
  return {
    total,
    items: items.map((user) => ({ ...user, through: roles.get(user.id) ?? [], scope: null })),
    ...(!(await isSeenAtBackend(db, caller.snapshot, code)) && { unknown: true }),
  }
}

async function isHolder(
  db: Database,
  snapshot: Snapshot,
  code: string,
): Promise<Expression<SqlBool>> {
  const gives = (access: Access, roles: readonly string[]): boolean =>
    scopeOfCode(access, access.grantsOf(roles), code, null) !== undefined
  const models = new Set([snapshot.access, withRollouts(snapshot)])
  const [first, ...more] = [...snapshot.roles.keys()].filter((key) =>
    [...models].some((access) => gives(access, [key])),
  )
  if (!first) return sql`false`
  const members = hasRole(first, ...more)
  if (models.size === 1) return members

  // During a rollout, two members of one role can have different releases.
  const accounts = await findAccounts(db, members)
  const holders = accounts.filter((user) => gives(snapshot.accessOf(user), user.roles))
  return among(
    'id',
    holders.map(({ id }) => id),
  )
}
