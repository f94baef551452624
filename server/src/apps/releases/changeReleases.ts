import type { FastifyRequest } from 'fastify'
import { admit } from '../../access/actors/admit.ts'
import { authorOf, type Author } from '../../access/actors/author.ts'
import { findEnabledAccount } from '../../access/model/accounts.ts'
import type { Change } from '../../access/store/openAccessStore.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { checkToken } from '../tokens/admitToken.ts'

export interface ReleaseChange extends Change {
  services: Services
  author: Author
}

/**
 * Runs `work` for a user or a deploy token, admitted once more: an upload can outlast either.
 * The check on gains does not apply. A release grants nothing; it wakes grants that were given.
 */
export async function changeReleases<Result>(
  request: FastifyRequest,
  work: (change: ReleaseChange) => Promise<Result>,
): Promise<Result> {
  const {
    actor,
    server: { services },
  } = request
  const author = authorOf(request)

  async function readmit({ tx, before }: Change): Promise<unknown> {
    if (!actor) return checkToken('deploy', tx, request)
    const account = await findEnabledAccount(tx, actor.user.id)
    if (!account) throw new Refusal(403, message('access.accountOff'))
    return admit(before, account, actor.codes)
  }

  const { result } = await services.access.changeUnguarded(
    async (change) => {
      await readmit(change)
      return work({ ...change, services, author })
    },
    { author },
  )
  return result
}
