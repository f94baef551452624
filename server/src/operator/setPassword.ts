import { found } from '../http/Refusal.ts'
import type { Services } from '../http/Routes.ts'
import { hashPassword } from '../sessions/passwords.ts'
import { hasUsername } from '../users/queries.ts'
import { savePassword } from '../users/rows.ts'

export async function setPassword(
  { access }: Services,
  username: string,
  password: string,
): Promise<void> {
  const passwordHash = await hashPassword(password)
  await access.changeAsOperator(async ({ tx }) => {
    const user = tx.selectFrom('users').select('id').where(hasUsername(username))
    await savePassword(tx, found(await user.executeTakeFirst(), 'user').id, passwordHash)
  })
}
