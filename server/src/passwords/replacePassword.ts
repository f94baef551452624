import { say } from '@portico/shared/access'
import type { FastifyRequest } from 'fastify'
import { Refusal } from '../http/Refusal.ts'
import { hashPassword } from './hashes.ts'
import type { Claimant } from '../signIn/claimants.ts'
import { SignInRefusal } from '../signIn/SignInRefusal.ts'
import { savePassword } from '../users/rows.ts'
import type { Settings } from '../settings/readSettings.ts'
import { requireGoodPassword } from './requireGoodPassword.ts'

export async function requireGoodReplacement(
  { password, newPassword }: { password: string; newPassword: string },
  context: { username: string; settings: Settings },
): Promise<void> {
  const field = 'newPassword'
  if (newPassword === password) throw new SignInRefusal('password-same', { field })
  await requireGoodPassword(newPassword, context, field)
}

/** For a user who has just given their current password. It ends all their sessions. */
export async function replacePassword(
  { server, ip: address }: FastifyRequest,
  user: Claimant,
  newPassword: string,
): Promise<Claimant> {
  const passwordHash = await hashPassword(newPassword)
  await server.services.access.changeAsOperator(
    async ({ tx }) => {
      const stored = tx.selectFrom('users').select('passwordHash').where('id', '=', user.id)
      if ((await stored.executeTakeFirst())?.passwordHash !== user.passwordHash) {
        throw new Refusal(
          409,
          say('The password has been changed in the meantime.', '密码刚刚已被修改。'),
        )
      }
      await savePassword(tx, user.id, passwordHash)
    },
    { author: { user, address }, users: [user.id] },
  )
  return { ...user, passwordHash, passwordExpiresAt: null }
}
