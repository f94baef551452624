import { isDeepStrictEqual } from 'node:util'
import { ALL_OUTDATED, type Outdated } from '../model/loadSnapshot.ts'
import type { Audience } from './audienceOf.ts'
import { allOf } from './noteWrites.ts'
import { hasNewPassword, type UserChange } from './watchers.ts'

const IN_SESSION = ['username', 'name', 'enabled', 'departmentId', 'roles'] as const

/** What one write, or several, mean to a process that knows the revision before them. */
export interface Effect {
  outdated: Outdated
  audience: Audience
}

export const UNKNOWN_EFFECT: Effect = {
  outdated: ALL_OUTDATED,
  audience: 'everyone',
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
  const all = {
    users: named.flatMap(({ users }) => users),
    departments: named.flatMap(({ departments }) => departments),
    roles: named.flatMap(({ roles }) => roles),
    nodes: named.flatMap(({ nodes }) => nodes),
  }
  return {
    outdated: allOf(effects.map(({ outdated }) => outdated)),
    audience: named.length < effects.length ? 'everyone' : all,
  }
}
