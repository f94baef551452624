import type { Snapshot } from '../access/loadSnapshot.ts'
import { hasNewPassword, type UserChange, type WatchedUser } from '../access/watchers.ts'
import { departmentPath } from './departmentPath.ts'
import { differenceOf } from './differenceOf.ts'
import type { AuditEvent, Values } from './recordEvent.ts'

/** What a write did to one user. Of a password it says only that there is a new one. */
export function userEvents(change: UserChange, before: Snapshot, after: Snapshot): AuditEvent[] {
  const { id, username: target, departmentId } = change.user
  const about = { ownerId: id, departmentId }
  const was = change.before && valuesOf(change.before, before)
  const is = change.after && valuesOf(change.after, after)
  const difference = differenceOf('user', target, was, is)
  return [
    ...(difference ? [{ ...difference, about }] : []),
    ...(hasNewPassword(change) ? [{ action: 'user.setPassword', target, about }] : []),
  ]
}

function valuesOf(user: WatchedUser, snapshot: Snapshot): Values {
  const { username, name, email, phone, enabled, roles, externalId } = user
  const department = departmentPath(snapshot, user.departmentId)
  return { username, name, email, phone, enabled, department, roles, externalId }
}
