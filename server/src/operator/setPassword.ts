import { found } from '../http/Refusal.ts'
import type { Services } from '../http/Routes.ts'
import { hashPassword } from '../passwords/hashes.ts'
import { hasUsername } from '../users/queries.ts'
import { savePassword } from '../users/rows.ts'

export async function setPassword(
  { db, access }: Services,
  username: string,
  password: string,
): Promise<void> {
  const passwordHash = await hashPassword(password)
  const user = db.selectFrom('users').select('id').where(hasUsername(username))
  const { id } = found(await user.executeTakeFirst(), 'user')
  await access.changeAsOperator(({ tx }) => savePassword(tx, id, passwordHash), { users: [id] })
}
