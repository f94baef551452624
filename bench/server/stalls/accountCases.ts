import { codeFor } from '../../../server/src/auth/signIn/fixtures/authenticator.ts'
import { PASSWORD } from '../organisation.ts'
import { addUser, invite, newcomer, signIn, visitProvider } from './records.ts'
import type { Call, Cases, Scene } from './scene.ts'

const asNewcomer = async (scene: Scene): Promise<Call> => ({ headers: await newcomer(scene) })

async function beginFactor(scene: Scene): Promise<Call> {
  const headers = await newcomer(scene)
  const { body } = await scene.send('POST /api/profile/second-factor', { headers })
  return { headers, body: { code: codeFor(body.secret) } }
}

async function withFactor(scene: Scene): Promise<Call> {
  const call = await beginFactor(scene)
  await scene.send('PUT /api/profile/second-factor', call)
  return { headers: call.headers }
}

async function anotherSession(scene: Scene): Promise<Required<Pick<Call, 'at' | 'headers'>>> {
  const { body } = await scene.send('GET /api/profile/sessions', await asNewcomer(scene))
  return { at: [body.items[0].id], headers: await signIn(scene) }
}

/** Signing in, one's own account, and what the portal says of itself. */
export const ACCOUNT_CASES: Cases = {
  'GET /*': { at: ['system/users'] },
  // No language is added. One would be sent from memory, whatever the organisation's size.
  'GET /_/languages/:tag/console.json': { at: ['fr'], refusal: 404 },
  'GET /_/languages/:tag/shell.json': { at: ['fr'], refusal: 404 },
  'GET /.well-known/jwks.json': {},
  'GET /api/config.schema.json': {},
  'GET /api/openapi.json': {},
  'GET /api/portal': {},
  'GET /api/portal/logo': {},
  'GET /healthz': {},
  'GET /metrics': {},
  'GET /readyz': {},

  'POST /api/activation': async (scene) => ({
    body: { token: await invite(scene), password: PASSWORD },
  }),
  'POST /api/activation/check': async (scene) => ({ body: { token: await invite(scene) } }),
  'GET /api/backend/captcha': {},
  'POST /api/backend/session': {
    body: { username: 'clerk', password: PASSWORD },
    headers: { cookie: '' },
  },
  'POST /api/session': ({ caller }) => ({
    body: { username: caller, password: PASSWORD },
    headers: { cookie: '' },
  }),
  'GET /api/session': {},
  'DELETE /api/session': asNewcomer,
  'GET /api/session/page': { query: 'path=/business/news/7' },
  'GET /api/events': {},
  'POST /api/sso': { body: {} },
  'GET /api/sso/callback': visitProvider,
  async 'POST /api/sso/session'(scene) {
    const { cookie } = await scene.send('GET /api/sso/callback', await visitProvider(scene))
    return { body: {}, headers: { cookie } }
  },

  'GET /api/profile': {},
  'PUT /api/profile/password': async (scene) => ({
    ...(await asNewcomer(scene)),
    body: { password: PASSWORD, newPassword: `${PASSWORD} again` },
  }),
  'POST /api/profile/recovery-codes': withFactor,
  'POST /api/profile/second-factor': asNewcomer,
  'PUT /api/profile/second-factor': beginFactor,
  'DELETE /api/profile/second-factor': withFactor,
  'GET /api/profile/sessions': {},
  'DELETE /api/profile/sessions': anotherSession,
  'DELETE /api/profile/sessions/:id': anotherSession,
  'POST /api/profile/sso': asNewcomer,

  'GET /api/system/api-tokens': {},
  'POST /api/system/api-tokens': ({ name }) => ({ body: { name } }),
  'DELETE /api/system/api-tokens/:id': async ({ send, name }) => ({
    at: [(await send('POST /api/system/api-tokens', { body: { name } })).body.id],
  }),
  'GET /api/system/sessions': [{}, { query: 'search=absent' }, { query: 'page=40&pageSize=500' }],
  'GET /api/system/sessions/impact': {},
  'DELETE /api/system/sessions/:id': async (scene) => ({ at: (await anotherSession(scene)).at }),
  'DELETE /api/system/users/:id/sessions': async (scene) => ({ at: [(await addUser(scene)).id] }),
  'DELETE /api/system/sessions': { query: 'all=true', isLarge: true },
}
