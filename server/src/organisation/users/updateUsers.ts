import { NO_ROWS, scopeOfCode } from '@portico/shared/access'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { guardWrite } from '../../access/invariants/guardWrite.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { among } from '../../platform/database/conditions.ts'
import { message, type Message } from '../../platform/i18n/message.ts'
import { noSuch, Refusal } from '../../platform/refusals/Refusal.ts'
import { requireKnown } from '../../platform/refusals/requireKnown.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkPlace } from '../departments/checkPlace.ts'
import { fetchUsers, usersWithin } from './queries.ts'
import { saveUser } from './rows.ts'
import type { User, UsersUpdate } from './schemas.ts'

/** Makes one change to several users. A refusal for any of them leaves all as they were. */
export async function updateUsers(
  write: Write,
  settings: Settings,
  input: UsersUpdate,
): Promise<User[]> {
  const { tx, before, actor } = write
  const { ids, addRoles = [], removeRoles = [], ...fields } = input
  if (fields.departmentId !== undefined) checkPlace(write, fields.departmentId, 'departmentId')
  requireKnown(before.roles, addRoles, 'role', 'addRoles')
  requireKnown(before.roles, removeRoles, 'role', 'removeRoles')
  const both = addRoles.find((role) => removeRoles.includes(role))
  if (both) throw new Refusal(400, message('users.addedAndRemoved', { role: both }), 'removeRoles')

  const chosen = usersWithin(tx, actor.reach).where(among('id', ids)).orderBy('id')
  const users = await fetchUsers(chosen)
  const missing = ids.find((id) => !users.some((user) => user.id === id))
  if (missing) throw await outOfReach(write, missing)

  const passed = new Set<string>()
  for (const user of users) {
    const roles = new Set([...user.roles, ...addRoles].filter((r) => !removeRoles.includes(r)))
    const after = { ...user, ...fields, roles: [...roles] }
    await saveUser(tx, user.id, after)
    // The store checks the whole write too, but cannot tell who is in the way. Any admin may be the last.
    const kind = JSON.stringify([user.enabled, user.roles, user.departmentId])
    if (passed.has(kind) && !user.roles.includes(ADMIN_ROLE)) continue
    await guardWrite(tx, settings, actor, before, [{ before: user, after }]).catch((error) => {
      throw error instanceof Refusal ? inTheWay(user, error.status, error.wording) : error
    })
    passed.add(kind)
  }
  return fetchUsers(chosen)
}

/** It names only someone whom the actor's list shows. */
async function outOfReach({ tx, before, actor }: Write, id: number): Promise<Refusal> {
  const { departmentId, id: userId } = actor.user
  const scope = scopeOfCode(before.access, actor.grants, 'system:user:list', departmentId)
  const listed = usersWithin(tx, { scope: scope ?? NO_ROWS, userId })
  const [user] = await fetchUsers(listed.where('id', '=', id))
  if (!user) return new Refusal(404, noSuch('user', id))
  return inTheWay(user, 404, message('userImport.notYours'))
}

function inTheWay({ name, username }: User, status: number, fault: Message): Refusal {
  return new Refusal(status, message('users.inTheWay', { name, username, fault }))
}
