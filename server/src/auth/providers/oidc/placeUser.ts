import { isDeepStrictEqual } from 'node:util'
import type { Author } from '../../../access/actors/author.ts'
import { recordEvent } from '../../../access/audit/recordEvent.ts'
import type { Change } from '../../../access/store/openAccessStore.ts'
import { isBackendUsername } from '../../../organisation/users/backendPeople.ts'
import { findClaimant } from '../../../organisation/users/claimants.ts'
import { hasUsername, readUser } from '../../../organisation/users/queries.ts'
import { BLANK_PROFILE, insertUser, saveUser } from '../../../organisation/users/rows.ts'
import type { Services } from '../../../platform/http/Routes.ts'
import { listed, message } from '../../../platform/i18n/message.ts'
import type { SsoSettings } from '../../../platform/settings/oidc.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'
import { profileOf } from './claims.ts'
import { saveLink, userIdOf } from './links.ts'
import { mapClaims, type Gap } from './mapClaims.ts'
import type { Identity } from './provider.ts'
import { SsoFailure } from './SsoFailure.ts'

const EVERYONE = { scope: { all: true, departmentIds: [], own: false }, userId: 0 }

interface Placed {
  user: NonNullable<Author['user']>
  gaps: Gap[]
}

/** Makes the linked user if need be, and brings their roles and department in line with the claims. */
export async function placeUser(
  services: Services,
  sso: SsoSettings,
  identity: Identity,
  author: Author,
): Promise<void> {
  // First, so that what one claim takes away is gone even if another claim is missing.
  const { user, gaps } = await place(services, sso, identity, author)
  if (gaps.length === 0) return

  const reason = listed(
    gaps.flatMap((gap) => gap.reasons),
    'sentences',
  )
  if (gaps.some((gap) => gap.blocks)) throw new SsoFailure('incomplete', reason, user)
  const event = { action: 'sso.missClaim', reason }
  await recordEvent(services.db, { ...author, user }, event)
}

async function place(
  { db, access, settings }: Services,
  sso: SsoSettings,
  identity: Identity,
  author: Author,
): Promise<Placed> {
  const { subject, claims } = identity
  const id = await userIdOf(db, sso, subject)
  if (id === undefined) {
    if (!sso.createUsers)
      throw new SsoFailure('unknown', message('sso.unknownSubject', { subject }))
    const create = (change: Change) => createUser(change, settings, sso, identity)
    return (await access.changeUnguarded(create, { author })).result
  }

  const user = await readUser(db, EVERYONE, id)
  if (!user.enabled) {
    throw new SsoFailure('unknown', message('sso.disabled', { subject }))
  }
  const { placement, gaps } = mapClaims(sso, access.current(), claims, user)
  // Most sign-ins change nothing, and a write would wait for all others.
  const hasSameRoles = isDeepStrictEqual(new Set(placement.roles), new Set(user.roles))
  if (hasSameRoles && placement.departmentId === user.departmentId) return { user, gaps }

  const update = (change: Change) => updateUser(change, sso, identity, id)
  return (await access.changeUnguarded(update, { author, users: [id] })).result
}

async function updateUser(
  { tx, before }: Change,
  sso: SsoSettings,
  { claims }: Identity,
  id: number,
): Promise<Placed> {
  const stored = await readUser(tx, EVERYONE, id)
  const { placement, gaps } = mapClaims(sso, before, claims, stored)
  const user = { ...stored, ...placement }
  await saveUser(tx, id, user)
  return { user, gaps }
}

async function createUser(
  { tx, before }: Change,
  settings: Settings,
  sso: SsoSettings,
  { subject, claims }: Identity,
): Promise<Placed> {
  const { placement, gaps } = mapClaims(sso, before, claims, BLANK_PROFILE)
  const user = { ...BLANK_PROFILE, ...placement, ...profileOf(claims) }
  const { username } = user
  // Anyone may be able to choose their name or address at the provider, so neither ever links.
  if (isBackendUsername(settings, username) || (await findClaimant(tx, hasUsername(username)))) {
    throw new SsoFailure('taken', message('sso.usernameTaken', { subject, username }))
  }
  const id = await insertUser(tx, user, null)
  await saveLink(tx, sso, id, subject)
  return { user: { ...user, id }, gaps }
}
