import { expect, test } from 'vitest'
import { fileWith, VBEN, vbenWith } from '../../backend/connectors/fixtures/files.ts'
import { ANSWER, SECRET, standIn } from '../../backend/connectors/fixtures/standIn.ts'
import { startJeecg } from '../../backend/connectors/fixtures/startJeecg.ts'
import { startVben } from '../../backend/connectors/fixtures/startVben.ts'
import { startVhr } from '../../backend/connectors/fixtures/startVhr.ts'
import { readSettings } from '../../index.ts'
import { checkBackend, type CheckedStep } from './checkBackend.ts'

const STEPS = [
  'load',
  'captcha',
  'sign in',
  'read',
  'call',
  'site',
  'closed',
  'renew',
  'sign out',
  'expiry',
]

async function check(connector: string, url: string, more = {}): Promise<CheckedStep[]> {
  const backend = { connector, url, app: 'old', timeoutMs: 60_000, beatMs: 200 }
  const person = { username: 'mei', askPassword: async () => SECRET, solve: async () => ANSWER }
  const steps = []
  for await (const step of checkBackend({ ...readSettings({}), backend }, { ...person, ...more })) {
    steps.push(step)
  }
  expect(JSON.stringify(steps)).not.toMatch(RegExp(`${SECRET}|token-`))
  return steps
}

test.each([
  ['vhr', () => 'vhr', startVhr, { renew: 'skipped' }],
  ['jeecg', () => 'jeecg', startJeecg, { renew: 'skipped' }],
  [
    'Vben',
    () => fileWith(VBEN),
    startVben,
    { captcha: 'skipped', site: 'skipped', expiry: 'warning' },
  ],
])('the connector for %s passes', async (_, connector, start, others: Record<string, string>) => {
  const steps = await check(connector(), (await start()).url)
  expect(steps).toMatchObject(STEPS.map((step) => ({ step, outcome: others[step] ?? 'ok' })))
})

const SIGN_IN = "const { body } = await backend.post('/auth/login', given)"
const READ = "return { id: 1, username: 'mei', roles: [], codes: [], menu: [] }"

test.each([
  ['load', "site: { apiPath: 'api/' }", 'at apiPath'],
  ['captcha', "captcha: async () => ({ image: 'abc' })", 'at image'],
  [
    'sign in',
    `async signIn(backend, given) { ${SIGN_IN}; return { credential: { token: body.token } } }`,
    'was {code: 0, data: {accessToken: string}, message: "ok"}',
  ],
  [
    'sign in',
    `async signIn(backend, given) { ${SIGN_IN}; throw new Error(given.password + ' ' + body.data.accessToken) }`,
    '*** ***',
  ],
  ['read', 'headers: ({ token }) => ({ token })', 'Check `headers`'],
  ['read', "read: async (backend) => (await backend.get('/user/info')).body.data", 'at codes'],
  ['call', `async read(backend) { await backend.get('/me'); ${READ} }`, 'GET /me answered 404'],
  ['site', 'site: { storage: (user) => ({ localStorage: { user } }) }', 'at localStorage.user'],
  ['closed', "closed: ['/login']", 'POST /auth/login gives out a credential'],
  ['renew', "closed: ['/auth/login']", 'POST /auth/refresh gives out a credential'],
  [
    'renew',
    "renew: async (backend) => (await backend.post('/auth/refresh')).body",
    'which is not JSON',
  ],
  ['renew', "renew: async () => ({ token: 'stale' })", 'The new credential is refused'],
  ['sign out', "signOut: (backend) => backend.post('/logout')", 'POST /logout answered 404'],
  ['expiry', 'isExpired: ({ body }) => body?.code === 401', 'answered 401. Check `isExpired`'],
])('the step “%s” fails for %s', async (step, members, cause) => {
  const steps = await check(vbenWith(members), (await startVben()).url)
  expect(steps.at(-1)).toEqual({ step, outcome: 'failed', detail: expect.stringContaining(cause) })
})

test('it tells of a refusal and of a back end that is down, and signs out after a failure', async () => {
  const { url, tokens, stop } = await startJeecg()
  const last = async (more = {}) => (await check('jeecg', url, more)).at(-1)
  expect(await last({ solve: async () => 'no' })).toMatchObject({
    step: 'sign in',
    detail: 'The back end refused: Wrong captcha',
  })
  expect(await last({ call: 'sys/user/list' })).toMatchObject({
    step: 'call',
    detail: expect.stringContaining('Begin it with a slash'),
  })
  expect(tokens.size).toBe(0)
  stop()
  expect((await last())?.detail).toContain('ECONNREFUSED')
})

test('a wrong URL or preset gets what the back end sent, and what to check', async () => {
  const [vben, vhr] = [await startVben(), await startVhr()]
  const moved = await standIn(() => ({
    status: 302,
    headers: { location: '/login?ticket=1' },
    body: '',
  }))
  const lost = await standIn(() => ({ status: 404, body: { message: 'No such route' } }))
  for (const [connector, url, step, reply] of [
    ['jeecg', vhr.url, 'captcha', 'was {status: 500, msg: "Sign in", obj: null}.'],
    ['vhr', vben.url, 'captcha', '401 to GET /verifyCode, was {code: -1,'],
    ['ruoyi', moved.url, 'captcha', 'was a redirect to /login.'],
    [fileWith(VBEN), lost.url, 'sign in', '404 to POST /auth/login'],
  ]) {
    const failed = (await check(connector, url)).at(-1)
    expect(failed).toEqual({ step, outcome: 'failed', detail: expect.stringContaining(reply) })
    expect(failed?.detail).toContain('Check that PORTICO_BACKEND_URL')
  }
})
