import { sql } from 'kysely'
import { fetchUsers } from '../../../organisation/users/queries.ts'
import type { User } from '../../../organisation/users/schemas.ts'
import type { Database } from '../../../platform/database/tables.ts'
import type { TableRow } from '../../../platform/sheets/readTable.ts'
import { inTurns } from '../../../platform/time/inTurns.ts'
import type { UserColumn } from './columns.ts'

export interface Stored {
  /** By `keyOf` their username. */
  users: Map<string, User>
  /** Who has each external id. */
  owners: Map<string | null, number>
}

/** A username of the back end's may have any letters, whose case only some databases fold. */
export function keyOf(username: string): string {
  return username.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
}

/** The users whose names or external ids the rows use, whether in the caller's scope or not. */
export async function findStored(db: Database, rows: TableRow<UserColumn>[]): Promise<Stored> {
  const stored: Stored = { users: new Map(), owners: new Map() }
  const users = db.selectFrom('users')
  for await (const batch of inTurns(rows)) {
    // PostgreSQL refuses a parameter with a NUL in it, and no stored value has one.
    const valuesOf = (key: UserColumn): string[] =>
      batch.map(({ values }) => values[key]?.replaceAll('\0', '') ?? '')
    const names = valuesOf('username').map((name) => sql`lower(${name})`)
    for (const user of await fetchUsers(users.where(sql`lower("username")`, 'in', names))) {
      stored.users.set(keyOf(user.username), user)
    }
    const owners = users
      .select(['id', 'externalId'])
      .where('externalId', 'in', valuesOf('externalId'))
    for (const { id, externalId } of await owners.execute()) stored.owners.set(externalId, id)
  }
  return stored
}
