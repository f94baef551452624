import { ADMIN_ROLE, scopeOfCode, type Paged } from '@portico/shared/access'
import { admit, type Actor } from '../access/admit.ts'
import type { Database } from '../database/tables.ts'
import { fetchUsers, hasRole, inOrder, matchingUsers } from '../users/queries.ts'
import { answer } from './answer.ts'
import type { Holder, HolderSearch } from './schemas.ts'

/** The users in the caller's scope who hold a code. SQL finds candidates, and the rules decide. */
export async function listHolders(
  db: Database,
  caller: Actor,
  { code, search, page, pageSize }: HolderSearch,
): Promise<Paged<Holder>> {
  const { snapshot } = caller
  const granting = [...snapshot.roles.values()]
    .filter(({ nodes }) => nodes.some((key) => snapshot.nodes.get(key)?.code === code))
    .map(({ key }) => key)
  const candidates = matchingUsers(db, caller, { search, enabled: true }).where(
    hasRole(ADMIN_ROLE, ...granting),
  )

  const holders = (await fetchUsers(inOrder(candidates, 'name'))).filter((user) => {
    const subject = admit(snapshot, user, [])
    return scopeOfCode(subject.access, subject.grants, code, null)
  })
  const items = holders.slice((page - 1) * pageSize, page * pageSize).map((user) => {
    const { through, scope } = answer(admit(snapshot, user, []), { code })
    return { ...user, through, scope }
  })
  return { items, total: holders.length }
}
