import { hash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Change } from '../access/openAccessStore.ts'
import type { Author } from '../audit/author.ts'
import type { Services } from '../http/Routes.ts'
import { findClaimant } from '../signIn/claimants.ts'
import { hasUsername, readUser } from '../users/queries.ts'
import { BLANK_PROFILE, insertUser, saveUser } from '../users/rows.ts'
import { UserCreate } from '../users/schemas.ts'
import { saveLink, userIdOf } from './links.ts'
import { mapClaims } from './mapClaims.ts'
import type { Identity } from './provider.ts'
import type { SsoSettings } from './settings.ts'
import { SsoFailure } from './SsoFailure.ts'

const EVERYONE = { scope: { all: true, departmentIds: [], own: false }, userId: 0 }

/** The id of the linked user, with their roles and department brought in line with the claims. */
export async function userFor(
  { db, access }: Services,
  sso: SsoSettings,
  identity: Identity,
  author: Author,
): Promise<number> {
  const { subject, claims } = identity
  const id = await userIdOf(db, sso, subject)
  if (id === undefined) {
    if (!sso.createUsers) throw new SsoFailure('unknown', `No user has the subject ${subject}`)
    const create = (change: Change) => createUser(change, sso, identity)
    return (await access.changeAsOperator(create, { author })).result
  }

  const { enabled, roles, departmentId } = await readUser(db, EVERYONE, id)
  if (!enabled) throw new SsoFailure('unknown', `The user with the subject ${subject} is disabled`)
  const mapped = mapClaims(sso, access.current(), claims, { roles, departmentId })
  // Most sign-ins change nothing, and a write would make every open page look again.
  const hasSameRoles = isDeepStrictEqual(new Set(mapped.roles), new Set(roles))
  if (hasSameRoles && mapped.departmentId === departmentId) return id

  await access.changeAsOperator(
    async ({ tx, before }) => {
      const stored = await readUser(tx, EVERYONE, id)
      await saveUser(tx, id, { ...stored, ...mapClaims(sso, before, claims, stored) })
    },
    { author, users: [id] },
  )
  return id
}

async function createUser({ tx, before }: Change, sso: SsoSettings, identity: Identity) {
  const { subject, claims } = identity
  const { shape } = UserCreate
  const email = shape.email.safeParse(claims['email']).data ?? null
  const username =
    shape.username.safeParse(claims['preferred_username']).data ??
    shape.username.safeParse(email).data ??
    `sso-${hash('sha256', subject).slice(0, 12)}`
  // Anyone may be able to choose their name or address at the provider, so neither ever links.
  if (await findClaimant(tx, hasUsername(username))) {
    throw new SsoFailure('taken', `The subject ${subject} has the name of the user ${username}`)
  }
  const name = shape.name.safeParse(claims['name']).data ?? username
  const placement = mapClaims(sso, before, claims, BLANK_PROFILE)
  const id = await insertUser(tx, { ...BLANK_PROFILE, ...placement, username, name, email }, null)
  await saveLink(tx, sso, id, subject)
  return id
}
