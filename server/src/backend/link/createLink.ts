import type { Connector, SiteStorage } from '@portico/shared/contract'
import { z } from 'zod'
import { BackendFault } from './BackendFault.ts'
import { converse, unlessExpired, type Conversation, type Peer } from './converse.ts'
import { readUser, type Reading } from './readUser.ts'

export type GivenCredentials = Parameters<Connector['signIn']>[1]
type KnownUser = Record<'id' | 'username' | 'name', string> & Record<'roles' | 'codes', string[]>

/** A connector's steps, with what they give checked. Each may throw a `BackendFault`. */
export interface Link extends Peer {
  captcha(conversation: Conversation): Promise<z.infer<typeof Captcha>>
  /** The back end's reason, if it refuses. Otherwise the conversation has the credential. */
  signIn(conversation: Conversation, given: GivenCredentials): Promise<string | undefined>
  /** Nothing when the credential has expired. */
  read(conversation: Conversation): Promise<Reading | undefined>
  renew(conversation: Conversation): Promise<boolean>
  signOut(conversation: Conversation): Promise<void>
  /** It goes to the browser, so any secret in it is masked. */
  storage(conversation: Conversation, user: KnownUser): Promise<SiteStorage>
}

const MAX_REASON = 300

const Credential = z.record(z.string(), z.string().min(1))
const Captcha = z
  .object({
    image: z.string().regex(/^data:image\/[\w.+-]+;base64,[\w+/=\s]+$/),
    key: z.string().default(''),
  })
  .optional()
const Items = z.record(z.string(), z.string()).default({})
const Storage = z.strictObject({ cookies: Items, localStorage: Items, sessionStorage: Items })

export function createLink(peer: Peer): Link {
  const { connector, settings } = peer

  return {
    ...peer,

    captcha: (conversation) =>
      converse(peer, conversation, async (client) =>
        Captcha.parse(await connector.captcha?.(client)),
      ),

    signIn: (conversation, given) =>
      converse(peer, conversation, async (client, hide) => {
        const outcome = await connector.signIn(client, given)
        if ('refused' in outcome)
          return hide(z.string().parse(outcome.refused)).slice(0, MAX_REASON)
        const credential = Credential.parse(outcome.credential)
        return void (conversation.secrets = { ...conversation.secrets, credential })
      }),

    read: (conversation) =>
      converse(peer, conversation, async (client, hide) => {
        const user = await connector.read(client)
        // Not its id, which a cookie may hold too: masked, it would be everybody's.
        return readUser({ ...user, menu: hide(user.menu) }, settings.app)
      }).catch(unlessExpired),

    async renew(conversation) {
      const credential = await converse(peer, conversation, async (client) => {
        const renewed = await connector.renew?.(client, conversation.secrets.credential ?? {})
        return Credential.optional().parse(renewed)
      }).catch(unlessExpired)
      if (credential) conversation.secrets = { ...conversation.secrets, credential }
      return credential !== undefined
    },

    async signOut(conversation) {
      await converse(peer, conversation, (client) =>
        connector.signOut(client, conversation.secrets.credential ?? {}),
      ).catch(unlessExpired)
      // A connector need not read this reply, but the sign-out has to be tried again.
      const { status = 0 } = conversation
      if (status >= 500) throw new BackendFault('unreachable', `Its sign-out answered ${status}.`)
    },

    async storage(conversation, user) {
      const storage = await converse(peer, conversation, async (client, hide) =>
        hide(Storage.parse((await connector.site?.storage?.(user, client)) ?? {})),
      ).catch(unlessExpired)
      return storage ?? {}
    },
  }
}
