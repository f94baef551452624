import { isDeepStrictEqual } from 'node:util'
import type { Outdated, Snapshot } from '../model/loadSnapshot.ts'
import type { Role } from '../model/schemas.ts'
import { hasNewPassword, type UserChange } from './watchers.ts'

/** A longer list would cost each replica more than it saves. */
const MOST_USERS = 10_000

const BESIDE_ROLES = ['apps', 'appHosts', 'departments', 'nodes'] as const
const IN_SESSION = ['username', 'name', 'enabled', 'departmentId', 'roles'] as const

/** Whose sessions may have changed: those of these users, and of the holders of these roles. */
export type Audience = { users: number[]; roles: string[] } | 'everyone'

/** What one write, or several, mean to a process that knows the revision before them. */
export interface Effect {
  outdated: Outdated
  audience: Audience
}

export const UNKNOWN_EFFECT: Effect = {
  outdated: { parts: ['apps', 'nodes', 'roles', 'departments'] },
  audience: 'everyone',
}

export function audienceOf(before: Snapshot, after: Snapshot, users: number[]): Audience {
  const differs = (part: keyof Snapshot): boolean => !isDeepStrictEqual(before[part], after[part])
  if (users.length > MOST_USERS || BESIDE_ROLES.some(differs)) return 'everyone'
  const [had, has] = [before.roles, after.roles]
  const keys = had === has ? [] : [...new Set([...had.keys(), ...has.keys()])]
  const roles = keys
    .filter((key) => had.get(key) !== has.get(key))
    .filter((key) => !isDeepStrictEqual(unlabelled(had.get(key)), unlabelled(has.get(key))))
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
  const all = effects.map(({ outdated }) => outdated)
  const saved = new Set(all.flatMap(({ parts, role }) => (parts.includes('roles') ? [role] : [])))
  return {
    outdated: {
      parts: [...new Set(all.flatMap(({ parts }) => parts))],
      role: saved.size === 1 ? [...saved][0] : undefined,
    },
    audience: named.length < effects.length ? 'everyone' : { users, roles },
  }
}
