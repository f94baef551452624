import type { FastifyRequest } from 'fastify'
import { requireGoodPassword } from '../../../organisation/passwords/requireGoodPassword.ts'
import type { Claimant } from '../../../organisation/users/claimants.ts'
import { savePassword } from '../../../organisation/users/rows.ts'
import { message } from '../../../platform/i18n/message.ts'
import { Refusal } from '../../../platform/refusals/Refusal.ts'
import { SignInRefusal } from '../../../platform/refusals/SignInRefusal.ts'
import { hashPassword } from '../../../platform/secrets/passwordHashes.ts'
import type { Settings } from '../../../platform/settings/readSettings.ts'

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
  await server.services.access.changeUnguarded(
    async ({ tx }) => {
      const stored = tx.selectFrom('users').select('passwordHash').where('id', '=', user.id)
      if ((await stored.executeTakeFirst())?.passwordHash !== user.passwordHash) {
        throw new Refusal(409, message('password.changedMeanwhile'))
      }
      await savePassword(tx, user.id, passwordHash)
    },
    { author: { user, address }, users: [user.id] },
  )
  return { ...user, passwordHash, passwordExpiresAt: null }
}
