import { isAmongCalls, type BackendEntry } from '@portico/shared/access'
import { pathOf, type Connector } from '@portico/shared/contract'
import {
  converse,
  unlessExpired,
  type Conversation,
  type Peer,
} from '../../backend/link/converse.ts'
import { createLink } from '../../backend/link/createLink.ts'
import type { Reading } from '../../backend/link/readUser.ts'
import { masked, textsIn, type Secrets } from '../../backend/link/secrets.ts'
import { nameOf } from '../../backend/link/send.ts'
import type { BackendSettings } from '../../platform/settings/backend.ts'
import { outlineOf } from './outlineOf.ts'
import { watchCalls, type Exchange } from './watchCalls.ts'

export interface Finding {
  outcome: 'ok' | 'skipped' | 'warning' | 'failed'
  detail: string
}

export interface Trial {
  username: string
  password: string
  /** Gets the captcha as a `data:` URL. */
  solve(image: string): Promise<string>
  /** A path to GET, in place of the first call that `read` makes. */
  call?: string | undefined
}

type Call = Omit<Exchange, 'reply'>

/** The connector has taken a reply for a wrong password or the like. */
export class Refused extends Error {}

const ok = (detail: string): Finding => ({ outcome: 'ok', detail })
const skipped = (detail: string): Finding => ({ outcome: 'skipped', detail })

/**
 * What the portal does with a connector, in order. Each needs those before it, and throws to fail.
 * The connector's calls go into `exchanges`, which the caller empties before each step.
 */
export function createSteps(
  settings: BackendSettings,
  connector: Connector,
  conversation: Conversation,
  exchanges: Exchange[],
  { username, password, solve, call }: Trial,
) {
  const link = createLink({ settings, connector: watchCalls(connector, exchanges) })
  const captcha = { key: '', answer: '' }
  let giving: Exchange[]
  let user: Reading
  let firstRead: Call | undefined
  let probe: Call
  let signedOut: Secrets

  /** The calls of this step that took the password, or whose reply has the credential. */
  function findGiving(): Exchange[] {
    const secrets = textsIn({ credential: conversation.secrets.credential, cookies: {} })
    return exchanges.filter(({ path, body = {}, reply }) => {
      const fields = body instanceof URLSearchParams ? [...body.values()] : Object.values(body)
      const sent = [...fields, ...new URLSearchParams(path.split('?')[1]).values()]
      const received = JSON.stringify(reply.headers) + Buffer.from(reply.bytes).toString()
      return sent.includes(password) || secrets.some((secret) => received.includes(secret))
    })
  }

  function requireClosed(calls: Call[]): void {
    const open = calls.find(({ path }) => !isAmongCalls(connector.closed, pathOf(path)))
    if (open) throw new Error(`${nameOf(open)} gives out a credential. Add it to \`closed\`.`)
  }

  /** Makes a call as the gateway would. There is no reply for an expiry. */
  function replyTo({ method, path, body }: Call, talk: Conversation, peer: Peer = link) {
    return converse(peer, talk, (client) =>
      method === 'GET' ? client.get(path) : client.post(path, body),
    ).catch(unlessExpired)
  }

  return {
    async captcha() {
      const made = await link.captcha(conversation)
      if (!made) return skipped('There is none.')
      Object.assign(captcha, { key: made.key, answer: await solve(made.image) })
      return ok('It gave a picture.')
    },

    async 'sign in'() {
      const reason = await link.signIn(conversation, { username, password, captcha })
      if (reason !== undefined) throw new Refused(`The back end refused: ${reason}`)
      giving = findGiving()
      const { credential = {}, cookies } = conversation.secrets
      const names = [...Object.keys(credential), ...Object.keys(cookies).map((n) => `cookie ${n}`)]
      if (names.length === 0) throw new Error('It gave no credential, and set no cookie.')
      return ok(`It gave: ${names.join(', ')}.`)
    },

    async read() {
      const reading = await link.read(conversation)
      if (!reading) throw new Error('It took the new credential for expired. Check `headers`.')
      user = reading
      firstRead = exchanges[0]
      const { roles, codes, menu } = user.answer
      const counts = `Roles: ${roles.length}, codes: ${codes.length}, pages: ${pagesIn(menu)}.`
      return ok(`${user.username} has the id ${user.subject}. ${counts}`)
    },

    async call() {
      const given = call === undefined ? firstRead : { method: 'GET' as const, path: call }
      if (!given) throw new Error('`read` made no call, so name one with --call.')
      probe = given
      const reply = await replyTo(probe, conversation)
      const answer = reply ? `answered ${reply.status}` : 'asked for a sign-in'
      if (reply && reply.status < 300) {
        // Many back ends refuse with a 200 too, which only the reader can tell.
        const outline = masked(outlineOf(reply), textsIn(conversation.secrets))
        return ok(`${nameOf(probe)} ${answer}${call ? ` with ${outline}` : ''}.`)
      }
      throw new Error(`${nameOf(probe)} ${answer}. The gateway adds only \`headers\` and cookies.`)
    },

    async site() {
      if (!connector.site?.storage) return skipped('The connector has no `site.storage`.')
      const { subject: id, username, name, answer } = user
      const rights = { roles: [...answer.roles], codes: [...answer.codes] }
      const storage = await link.storage(conversation, { id, username, name, ...rights })
      const keys = Object.values(storage).flatMap(Object.keys)
      return ok(`The old front end finds: ${keys.join(', ') || 'nothing'}.`)
    },

    async closed() {
      requireClosed(giving)
      return ok(`The gateway refuses ${connector.closed.join(', ')}.`)
    },

    async renew() {
      if (!connector.renew) return skipped('The connector has no `renew`.')
      if (!(await link.renew(conversation))) throw new Error('It gave no new credential.')
      requireClosed(findGiving())
      const reading = await link.read(conversation)
      if (reading?.subject === user.subject) return ok('The new credential works.')
      throw new Error(`The new credential is ${reading ? 'another user’s' : 'refused'}.`)
    },

    async 'sign out'() {
      signedOut = conversation.secrets
      await link.signOut(conversation).finally(() => (conversation.secrets = { cookies: {} }))
      const refused = exchanges.find(({ reply }) => reply.status >= 400)
      if (refused) throw new Error(`${nameOf(refused)} answered ${refused.reply.status}.`)
      return ok('Done.')
    },

    async expiry(): Promise<Finding> {
      const name = nameOf(probe)
      if (!(await replyTo(probe, { ...conversation, secrets: signedOut }))) {
        return ok(`${name} now asks for a sign-in.`)
      }
      // A token that the back end keeps no record of lasts until its own time is up.
      const bare = { ...link, connector: { ...connector, headers: () => ({}) } }
      const anonymous = { ...conversation, secrets: { credential: {}, cookies: {} } }
      const status = (await replyTo(probe, anonymous, bare))?.status
      if (status) {
        throw new Error(`With no credential, ${name} answered ${status}. Check \`isExpired\`.`)
      }
      const detail = `The credential still works after the sign-out. With none, ${name} asks for a sign-in.`
      return { outcome: 'warning', detail }
    },
  } satisfies Record<string, () => Promise<Finding>>
}

function pagesIn(menu: BackendEntry[]): number {
  const counts = menu.map((entry) => ('children' in entry ? pagesIn(entry.children) : 1))
  return counts.reduce((sum, count) => sum + count, 0)
}
