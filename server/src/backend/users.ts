import { sql } from 'kysely'
import type { Author } from '../access/actors/author.ts'
import { differenceOf } from '../access/audit/differenceOf.ts'
import { recordEvent } from '../access/audit/recordEvent.ts'
import {
  findAnswer,
  saveAnswer,
  withDigest,
  type StoredAnswer,
} from '../access/model/backendAnswers.ts'
import { isOfBackend } from '../organisation/users/backendPeople.ts'
import { findClaimant, type Claimant } from '../organisation/users/claimants.ts'
import { fetchUsers, hasUsername } from '../organisation/users/queries.ts'
import { BLANK_PROFILE, insertUser, saveUser } from '../organisation/users/rows.ts'
import type { Database } from '../platform/database/tables.ts'
import type { Services } from '../platform/http/Routes.ts'
import { found } from '../platform/refusals/Refusal.ts'
import type { Reading } from './link/readUser.ts'

/** Always with the app's name, so that nothing takes the back end's `admin` for the portal's. */
function usernameFor(name: string, app: string): string {
  return `${name}@${app}`
}

/** What a user of the back end is called there. */
export function nameAtBackend(username: string): string {
  return username.slice(0, username.lastIndexOf('@'))
}

function lastKnownAs(db: Database, name: string, app: string) {
  return findClaimant(db, sql`${hasUsername(usernameFor(name, app))} and ${isOfBackend}`)
}

/** Whose guessing limits apply. To MySQL a name is the same with accents, or in wide letters. */
export async function guessedAt(
  db: Database,
  name: string,
  app: string,
): Promise<Claimant | string> {
  const plain = name
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .normalize()
    .trim()
  const known = (await lastKnownAs(db, name, app)) ?? (await lastKnownAs(db, plain, app))
  return known ?? usernameFor(plain, app)
}

export function findLink(db: Database, userId: number) {
  return db.selectFrom('backendUsers').selectAll().where('userId', '=', userId).executeTakeFirst()
}

/** What the back end last said of a user, in any session. */
export async function lastAnswerOf(db: Database, id: number): Promise<StoredAnswer | undefined> {
  return findAnswer(db, (await findLink(db, id))?.digest)
}

/** The user whom the back end's id is linked to, made if need be, under the names that it gives. */
export async function userFor(
  { db, access }: Services,
  reading: Reading,
  author: Author,
): Promise<Claimant> {
  const known = await linkedUser(db, reading)
  const wanted = usernameFor(reading.username, reading.answer.app)
  const isCurrent =
    known?.name === reading.name && known.username === (await freeName(db, wanted, known.id))
  // Most sign-ins change nothing, and a write would wait for all others.
  if (known && isCurrent) return found(await findClaimant(db, known.id), 'user')

  const options = { author, users: known ? [known.id] : [] }
  const { result } = await access.changeUnguarded(({ tx }) => place(tx, reading), options)
  return found(await findClaimant(db, result), 'user')
}

/** Makes an answer that of a session and of its user, and records what it changes for them. */
export async function keepAnswer(
  db: Database,
  session: { id: string; digest: string | null },
  { answer }: Reading,
  author: Author & Required<Pick<Author, 'user'>>,
): Promise<void> {
  const stored = withDigest(answer)
  const { digest } = stored
  if (digest === session.digest) return
  const { id, username } = author.user
  const last = await lastAnswerOf(db, id)

  await saveAnswer(db, stored)
  await db.updateTable('backendSessions').set({ digest }).where('id', '=', session.id).execute()
  await db.updateTable('backendUsers').set({ digest }).where('userId', '=', id).execute()
  const rightsIn = ({ roles, codes }: StoredAnswer) => ({ roles, codes })
  const change = last && differenceOf('backendRights', username, rightsIn(last), rightsIn(stored))
  if (change) await recordEvent(db, author, change)
}

async function linkedUser(db: Database, { subject, answer: { app } }: Reading) {
  const link = db.selectFrom('backendUsers').where((eb) => eb.and({ app, subject }))
  const [user] = await fetchUsers(db.selectFrom('users').where('id', 'in', link.select('userId')))
  return user
}

async function place(tx: Database, reading: Reading): Promise<number> {
  const { subject, name, answer } = reading
  const known = await linkedUser(tx, reading)
  const username = await freeName(tx, usernameFor(reading.username, answer.app), known?.id)
  if (known) {
    await saveUser(tx, known.id, { ...known, username, name })
    return known.id
  }
  const userId = await insertUser(tx, { ...BLANK_PROFILE, username, name }, null)
  await tx.insertInto('backendUsers').values({ userId, app: answer.app, subject }).execute()
  return userId
}

/** A name can pass to someone else there, who must not become the earlier user here. */
async function freeName(tx: Database, wanted: string, ownId: number | undefined): Promise<string> {
  for (let count = 1; ; count++) {
    const username = count === 1 ? wanted : `${wanted}.${count}`
    const holder = await findClaimant(tx, hasUsername(username))
    if (!holder || holder.id === ownId) return username
  }
}
