import { childrenBy } from '@portico/shared/access'
import { holdsCode } from '@portico/shared/contract'
import { admit, type Actor } from '../../access/actors/admit.ts'
import { findAnswer } from '../../access/model/backendAnswers.ts'
import { pageOfUsers } from '../../organisation/users/queries.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import { answer } from './answer.ts'
import { isHolder } from './isHolder.ts'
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
    items: await mapInTurns(items, (user) => {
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
