import { randomUUID } from 'node:crypto'
import { PROBLEM_PREFIX } from '@portico/shared/contract'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { z } from 'zod'
import { BackendFault } from '../../../backend/link/BackendFault.ts'
import type { Secrets } from '../../../backend/link/secrets.ts'
import { conversationFor, type Backend } from '../../../backend/openBackend.ts'
import { guessedAt, keepAnswer, userFor } from '../../../backend/users.ts'
import { findClaimant, type Claimant } from '../../../organisation/users/claimants.ts'
import type { Routes } from '../../../platform/http/Routes.ts'
import { serializeAsIs } from '../../../platform/http/serializeReplies.ts'
import { message } from '../../../platform/i18n/message.ts'
import { found, Refusal } from '../../../platform/refusals/Refusal.ts'
import { line, optionalLine } from '../../../platform/schemas/fields.ts'
import { REQUIRED } from '../../../platform/schemas/issues.ts'
import { spendTicket } from '../../../platform/secrets/spendTicket.ts'
import { MINUTE_MS, now } from '../../../platform/time/time.ts'
import { Session } from '../../sessions/schemas.ts'
import { SignInSteps } from '../../signIn/schemas.ts'
import { SIGN_IN_BODY_LIMIT as bodyLimit, signIn, type Claim } from '../../signIn/signIn.ts'
import { GivenPassword } from '../password/schemas.ts'

const config = { permission: 'open' } as const
const STEP_MS = 10 * MINUTE_MS
const NEXT_STEPS = ['code', 'second-factor-setup'].map((name) => PROBLEM_PREFIX + name)

const Picture = z.object({
  captcha: z.object({ id: z.string(), image: z.string().describe('A data: URL') }).nullable(),
})

const BackendCredentials = z
  .object({
    username: line(256).optional(),
    password: GivenPassword.optional(),
    backendCaptcha: z.object({ id: z.string(), answer: optionalLine(256) }).optional(),
    ticket: z
      .string()
      .optional()
      .describe(
        'From the refusal that asked for a `code`. It goes with that, in place of the rest',
      ),
    ...SignInSteps.shape,
  })
  .meta({ id: 'BackendCredentials' })

type BackendCredentials = z.infer<typeof BackendCredentials>

/** A captcha may be tied to a cookie, which then becomes the credential. So it is spent at once. */
const captchas = ({ server }: FastifyRequest) =>
  server.services.seals.seal<{ id: string; key: string; secrets: Secrets }>('backend-captcha')

/** A captcha works once, so the step that follows cannot repeat the password. */
const tickets = ({ server }: FastifyRequest) =>
  server.services.seals.seal<{ id: string; userId: number }>('backend-ticket')

export const backendRoutes: Routes = async (app) => {
  app.get(
    '/api/backend/captcha',
    { config, schema: { response: { 200: Picture } } },
    async (request) => {
      const { link } = found(app.services.backend, 'wayToSignIn')
      const conversation = conversationFor(request, { cookies: {} })
      const made = await link.captcha(conversation)
      if (!made) return { captcha: null }
      const { key, image } = made
      const begun = { id: randomUUID(), key, secrets: conversation.secrets }
      return { captcha: { id: await captchas(request).close(begun, STEP_MS), image } }
    },
  )

  app.post(
    '/api/backend/session',
    {
      config,
      bodyLimit,
      schema: { body: BackendCredentials, response: { 200: Session } },
      serializerCompiler: serializeAsIs,
    },
    async ({ body }, reply) => {
      const backend = found(app.services.backend, 'wayToSignIn')
      return body.ticket ? byTicket(backend, reply, body) : byPassword(backend, reply, body)
    },
  )
}

async function byPassword(backend: Backend, reply: FastifyReply, body: BackendCredentials) {
  const { request } = reply
  const { db } = request.server.services
  const { username, password } = body
  if (!username || !password) throw new Refusal(400, REQUIRED, username ? 'password' : 'username')

  const id = randomUUID()
  const { app } = backend.link.settings
  let proven: Claimant | Refusal | undefined
  const claim: Claim = {
    method: 'backend',
    backendId: id,
    who: await guessedAt(db, username, app),
    refusal: new Refusal(401, message('backend.disabled')),
    prove: async () =>
      (proven = await prove(backend, request, id, { ...body, username, password })),
    settle: async (user) => user,
  }

  let goesOn = false
  try {
    // A code needs the ticket. One user can have many names there, each with guesses of its own.
    return await signIn(reply, claim, { captcha: body.captcha })
  } catch (error) {
    goesOn = error instanceof Refusal && NEXT_STEPS.includes(String(error.members['type']))
    if (goesOn && error instanceof Refusal && proven && 'id' in proven) {
      error.members['ticket'] = await tickets(request).close({ id, userId: proven.id }, STEP_MS)
    }
    throw error
  } finally {
    // Unless a session now has it, the sweep signs it out again.
    if (!goesOn) await backend.vault.release(id)
  }
}

async function prove(
  { link, vault }: Backend,
  request: FastifyRequest,
  id: string,
  given: BackendCredentials & { username: string; password: string },
): Promise<Claimant | Refusal> {
  const { services } = request.server
  const { username, password, backendCaptcha } = given
  const opened = backendCaptcha && (await captchas(request).open(backendCaptcha.id))
  const begun = opened && (await spendTicket(services.db, opened.id, STEP_MS)) ? opened : undefined
  const conversation = conversationFor(request, begun?.secrets ?? { cookies: {} })
  const captcha = { key: begun?.key ?? '', answer: backendCaptcha?.answer ?? '' }
  const reason = await link.signIn(conversation, { username, password, captcha })
  if (reason !== undefined) return new Refusal(401, message('backend.refused', { reason }))

  const reading = await link
    .read(conversation)
    .finally(() => vault.add(id, conversation.secrets, request.ip, STEP_MS))
  if (!reading)
    throw new BackendFault('broken', 'It refused the credential that it had just given.')
  const author = { address: request.ip, via: message('via.backend') }
  const user = await userFor(services, reading, author)
  await keepAnswer(services.db, { id, digest: null }, reading, { ...author, user })
  return user
}

async function byTicket({ vault }: Backend, reply: FastifyReply, body: BackendCredentials) {
  const { db } = reply.server.services
  const refusal = new Refusal(401, message('backend.ticketEnded'))
  const ticket = await tickets(reply.request).open(body.ticket ?? '')
  const kept = ticket && (await vault.find(ticket))
  const who = kept && kept.heldUntil > now() && (await findClaimant(db, ticket.userId))
  if (!who) throw refusal

  const { id } = ticket
  async function settle(user: Claimant): Promise<Claimant> {
    if (!(await spendTicket(db, id, STEP_MS))) throw refusal
    return user
  }
  const session = await signIn(
    reply,
    { method: 'backend', backendId: id, who, refusal, settle },
    body,
  )
  await vault.release(id)
  return session
}
