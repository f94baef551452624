import type { FastifyRequest } from 'fastify'
import { addedEarlier, addOnce } from '../../access/store/addOnce.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { originOf } from '../../platform/http/originOf.ts'
import { isPassword } from '../../platform/secrets/passwordHashes.ts'
import { hashChosenPassword } from '../passwords/hashChosenPassword.ts'
import { invite } from './links.ts'
import { readUser } from './queries.ts'
import type { User, UserCreate } from './schemas.ts'
import { createUser } from './writes.ts'

/** A retry is compared with the first password. With the present one, it could test guesses. */
interface Added {
  id: number
  passwordHash: string | null
}

/** Adds a user once, however often it is sent, with an activation link if one is wanted. */
export async function addUser(request: FastifyRequest<{ Body: UserCreate }>): Promise<User> {
  const { services } = request.server
  const { access, settings } = services
  const { password, invite: wantsLink, ...profile } = request.body
  const passwordHash =
    password === undefined ? null : await hashChosenPassword(services, profile, password)

  async function isAlike(user: User, { passwordHash: first }: Added): Promise<boolean> {
    if (user.username !== profile.username) return false
    return password === undefined ? first === null : isPassword(password, first)
  }

  const { result } = await access.changeUsers(request.actor, [], async (write) => {
    const { tx, actor } = write
    let isRetry = false
    const added = await addOnce<Added>(tx, request, async (earlier) => {
      isRetry = earlier !== undefined
      if (earlier) return earlier
      return { id: (await createUser(write, settings, profile, passwordHash)).id, passwordHash }
    })
    const user = await readUser(tx, actor.reach, added.id)
    if (isRetry && !(await isAlike(user, added))) throw addedEarlier(user.username)
    if (!wantsLink || password || !user.enabled || !settings.passwordSignIn) return user
    // A retry replaces the link that nobody saw. Any other takes the right to reset passwords.
    if (isRetry && !(await hasOwnLink(write, user.id))) return user
    const [invitation] = await invite(tx, [user], originOf(request), actor.user.id)
    return { ...user, invitation }
  })
  return result
}

async function hasOwnLink({ tx, actor }: Write, userId: number): Promise<boolean> {
  const link = tx.selectFrom('activations').select('invitedBy').where('userId', '=', userId)
  return (await link.executeTakeFirst())?.invitedBy === actor.user.id
}
