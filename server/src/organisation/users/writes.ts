import type { Write } from '../../access/store/openAccessStore.ts'
import { among } from '../../platform/database/conditions.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { requireKnown } from '../../platform/refusals/requireKnown.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'
import { checkPlace } from '../departments/checkPlace.ts'
import { makeOneTime } from '../passwords/makeOneTime.ts'
import { isBackendUsername } from './backendPeople.ts'
import { endLinks } from './links.ts'
import { hasUsername, readUser } from './queries.ts'
import { readResettable } from './readResettable.ts'
import { BLANK_PROFILE, insertUser, savePassword, saveUser, type Profile } from './rows.ts'
import { userVersions, type User, type UserCreate, type UserUpdate } from './schemas.ts'

export async function createUser(
  write: Write,
  settings: Settings,
  input: Omit<UserCreate, 'password' | 'invite'>,
  passwordHash: string | null,
): Promise<User> {
  const { tx, actor } = write
  const profile = { ...BLANK_PROFILE, ...input }
  await checkProfile(write, profile)
  if (isBackendUsername(settings, profile.username)) {
    throw new Refusal(400, message('users.backendUsername'), 'username')
  }
  const namesake = tx.selectFrom('users').select('id').where(hasUsername(profile.username))
  if (await namesake.executeTakeFirst()) {
    throw new Refusal(
      409,
      message('users.usernameTaken', { username: profile.username }),
      'username',
    )
  }
  const id = await insertUser(tx, profile, passwordHash)
  if (passwordHash !== null) await makeOneTime(tx, id)
  return readUser(tx, actor.reach, id)
}

export async function updateUser(
  write: Write,
  id: number,
  input: UserUpdate,
  version?: string,
): Promise<User> {
  const { tx, actor } = write
  const stored = await readUser(tx, actor.reach, id)
  userVersions.requireCurrent(stored, version)
  const profile = { ...stored, ...input }
  if (stored.backend && profile.name !== stored.name) {
    throw new Refusal(409, message('users.backendName'), 'name')
  }
  await checkProfile(write, profile, stored)
  await saveUser(tx, id, profile)
  return readUser(tx, actor.reach, id)
}

export async function deleteUser(
  { tx, actor }: Write,
  id: number,
  version?: string,
): Promise<void> {
  userVersions.requireCurrent(await readUser(tx, actor.reach, id), version)
  await endLinks(tx, among('userId', [id]), 'deleted')
  await endLinks(tx, among('invitedBy', [id]), 'withdrawn')
  await tx.deleteFrom('users').where('id', '=', id).execute()
}

export async function resetPassword(write: Write, id: number, passwordHash: string): Promise<void> {
  await readResettable(write, id)
  await savePassword(write.tx, id, passwordHash)
  await makeOneTime(write.tx, id)
}

async function checkProfile(write: Write, profile: Profile, stored?: User): Promise<void> {
  const { departmentId, roles, externalId } = profile
  if (departmentId !== stored?.departmentId) checkPlace(write, departmentId, 'departmentId')
  requireKnown(write.before.roles, roles, 'role', 'roles')
  if (externalId === null || externalId === stored?.externalId) return
  const other = write.tx.selectFrom('users').select('id').where('externalId', '=', externalId)
  if (await other.executeTakeFirst()) {
    throw new Refusal(409, message('users.externalIdTaken'), 'externalId')
  }
}
