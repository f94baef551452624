import { isDeepStrictEqual } from 'node:util'
import { differing } from '@portico/shared/access'
import { ALL_OUTDATED, type Outdated, type Snapshot } from '../model/loadSnapshot.ts'
import type { Role } from '../model/schemas.ts'
import { allOf } from './noteWrites.ts'
import { hasNewPassword, type UserChange } from './watchers.ts'

/** A longer list would cost each replica more than it saves. */
const MOST_USERS = 10_000

const IN_SESSION = ['username', 'name', 'enabled', 'departmentId', 'roles'] as const

/** Whose sessions may have changed: those of these users, and of the holders of these roles. */
export type Audience = { users: number[]; roles: string[] } | 'everyone'

/** What one write, or several, mean to a process that knows the revision before them. */
export interface Effect {
  outdated: Outdated
  audience: Audience
}

export const UNKNOWN_EFFECT: Effect = {
  outdated: ALL_OUTDATED,
  audience: 'everyone',
}

export function audienceOf(before: Snapshot, after: Snapshot, users: number[]): Audience {
  const isWide =
    before.nodes !== after.nodes ||
    before.departments !== after.departments ||
    !isDeepStrictEqual([before.lists.apps, before.appHosts], [after.lists.apps, after.appHosts])
  if (isWide || users.length > MOST_USERS) return 'everyone'
  const [had, has] = [before.roles, after.roles]
  const { gone, come } = differing(before.lists.roles, after.lists.roles)
  const roles = [...new Set([...gone, ...come].map(({ key }) => key))].filter(
    (key) => !isDeepStrictEqual(unlabelled(had.get(key)), unlabelled(has.get(key))),
  )
  return { users, roles }
}

/** A session names its roles by key. */
function unlabelled(role: Role | undefined): Role | undefined {
  return role && { ...role, name: '', description: '' }
}

/** Whether it changes or ends the user's sessions. A new user has none. */
export function touchesSession(change: UserChange): boolean {
  const { before, after } = change
  if (!before) return false
  if (!after || hasNewPassword(change)) return true
  return IN_SESSION.some((field) => !isDeepStrictEqual(before[field], after[field]))
}

export function together(effects: Effect[]): Effect {
  const named = effects.flatMap(({ audience }) => (audience === 'everyone' ? [] : audience))
  const users = named.flatMap((audience) => audience.users)
  const roles = named.flatMap((audience) => audience.roles)
  return {
    outdated: allOf(effects.map(({ outdated }) => outdated)),
    audience: named.length < effects.length ? 'everyone' : { users, roles },
  }
}
