import { batchesOf } from '../../platform/database/batchesOf.ts'
import { among } from '../../platform/database/conditions.ts'
import type { Database } from '../../platform/database/tables.ts'
import { requirePortalAccount } from './backendPeople.ts'
import { endLinks } from './links.ts'
import type { User, UserUpdate } from './schemas.ts'
import { forgetFailures } from './signInFailures.ts'

export type Profile = Pick<User, 'username' | keyof UserUpdate>

export const BLANK_PROFILE: Readonly<Omit<Profile, 'username' | 'name'>> = {
  email: null,
  phone: null,
  enabled: true,
  departmentId: null,
  roles: [],
  externalId: null,
}

export async function insertUser(
  tx: Database,
  profile: Profile,
  passwordHash: string | null,
): Promise<number> {
  const row = { ...rowOf(profile), passwordHash, createdAt: new Date().toISOString() }
  const { id } = await tx.insertInto('users').values(row).returning('id').executeTakeFirstOrThrow()
  await addRoles(tx, id, profile.roles)
  return id
}

/** One batch of new users in a few queries. Returns them with their ids. */
export async function insertUsers<New extends { profile: Profile; passwordHash: string | null }>(
  tx: Database,
  users: readonly New[],
): Promise<(New & { id: number })[]> {
  if (users.length === 0) return []
  const createdAt = new Date().toISOString()
  const rows = users.map(({ profile, passwordHash }) => ({
    ...rowOf(profile),
    passwordHash,
    createdAt,
  }))
  const made = await tx.insertInto('users').values(rows).returning(['id', 'username']).execute()
  const ids = new Map(made.map(({ id, username }) => [username, id]))
  const saved = users.map((user) => ({ ...user, id: Number(ids.get(user.profile.username)) }))
  const roles = saved.flatMap(({ id, profile }) =>
    profile.roles.map((role) => ({ userId: id, role })),
  )
  for (const batch of batchesOf(roles)) await tx.insertInto('userRoles').values(batch).execute()
  return saved
}

export async function saveUser(tx: Database, id: number, profile: Profile): Promise<void> {
  await tx.updateTable('users').set(rowOf(profile)).where('id', '=', id).execute()
  await tx.deleteFrom('userRoles').where('userId', '=', id).execute()
  await addRoles(tx, id, profile.roles)
  if (profile.enabled) return
  // Or enabling the user again would bring these back.
  await endSessions(tx, id)
  await endLinks(tx, among('userId', [id]), 'disabled')
}

export async function savePassword(tx: Database, id: number, passwordHash: string): Promise<void> {
  await requirePortalAccount(tx, id)
  await tx
    .updateTable('users')
    .set({ passwordHash, passwordExpiresAt: null })
    .where('id', '=', id)
    .execute()
  await resetSignIn(tx, id)
}

/** Ends a user's sessions, and any wait after failed sign-ins. */
export async function resetSignIn(tx: Database, id: number): Promise<void> {
  await tx.updateTable('users').set({ lockedUntil: null }).where('id', '=', id).execute()
  await forgetFailures(tx, id)
  await endSessions(tx, id)
}

function rowOf({ username, name, email, phone, enabled, departmentId, externalId }: Profile) {
  const searchText = [username, name, email].join('\n').toLowerCase()
  return {
    username,
    name,
    email,
    phone,
    searchText,
    enabled: Number(enabled),
    departmentId,
    externalId,
  }
}

async function addRoles(tx: Database, userId: number, roles: string[]): Promise<void> {
  const rows = roles.map((role) => ({ userId, role }))
  if (rows.length > 0) await tx.insertInto('userRoles').values(rows).execute()
}

async function endSessions(tx: Database, userId: number): Promise<void> {
  await tx.deleteFrom('sessions').where('userId', '=', userId).execute()
}
