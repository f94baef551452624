import type { Connector } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { serve } from '../../apps/hosted/fixtures/serve.ts'
import { ruoyi } from '../connectors/ruoyi.ts'
import { answering, DOWN, SILENT, type Handler } from '../fixtures/startDepot.ts'
import { createLink } from './createLink.ts'
import type { Secrets } from './secrets.ts'

const GIVEN = { username: 'clerk', password: 'a guess', captcha: { key: '', answer: '' } }
const broken = (cause: string) => ({ kind: 'broken', detail: expect.stringContaining(cause) })

async function linkTo(handler: Handler, changes: Partial<Connector> = {}, timeoutMs = 60_000) {
  const { origin: url } = await serve((request, response) => handler(request, response, () => {}))
  const settings = { connector: '', url, app: 'old', timeoutMs, beatMs: 10 }
  const link = createLink({ settings, connector: { ...ruoyi, ...changes } })
  const secrets: Secrets = { cookies: {} }
  return { link, talk: { address: '192.0.2.7', secrets } }
}

test('a connector cannot name another server', async () => {
  const { link, talk } = await linkTo(DOWN, { signOut: (backend) => backend.get('http://a/') })
  await expect(link.signOut(talk)).rejects.toMatchObject(broken('is not a path'))
})

test('the log gets no query, as that may hold a password', async () => {
  const { link, talk } = await linkTo(DOWN, { signOut: (backend) => backend.get('/out?key=abc') })
  await expect(link.signOut(talk)).rejects.toMatchObject({
    detail: expect.stringMatching(/^GET \/out failed/),
  })
})

test('a function that never ends is given up, and one that catches a slow call is not', async () => {
  const changes: Partial<Connector> = {
    read: () => new Promise(() => {}),
    signOut: (backend) => backend.get('/out').catch(() => {}),
  }
  const { link, talk } = await linkTo(SILENT, changes, 20)
  await expect(link.read(talk)).rejects.toMatchObject({ kind: 'slow' })
  await expect(link.signOut(talk)).resolves.toBeUndefined()
})

test('a captcha is a picture in the reply itself, and a refusal is short', async () => {
  const { link, talk } = await linkTo(answering({ code: 500, msg: 'x'.repeat(9000) }), {
    captcha: async () => ({ image: 'https://example.com/captcha.png' }),
  })
  await expect(link.captcha(talk)).rejects.toMatchObject(broken('image'))
  expect(await link.signIn(talk, GIVEN)).toHaveLength(300)
  await expect(link.read(talk)).rejects.toHaveProperty('detail.length', 1200)
})

test('a 401 at sign-in is a refusal, and no expiry', async () => {
  const { link, talk } = await linkTo(answering({ code: 401, msg: 'Wrong password' }, 401))
  expect(await link.signIn(talk, GIVEN)).toBe('Wrong password')
})

test('cookies are kept until they are ended, and only so many', async () => {
  const many = Array.from({ length: 40 }, (_, index) => `c${index}=1`)
  const ending = ['a=', 'b=1; Max-Age=0', 'c=1; Expires=Thu, 01 Jan 1970 00:00:00 GMT']
  const { link, talk } = await linkTo(
    answering({}, 200, { 'set-cookie': [...ending, ...many, 'd=2'] }),
  )
  talk.secrets.cookies = { a: '1', b: '1', c: '1', d: '1' }
  await link.signOut(talk)
  expect(Object.entries(talk.secrets.cookies).map((pair) => pair.join('='))).toEqual([
    'd=2',
    ...many.slice(0, 29),
  ])
})

test('what is too plain to be a secret is not masked, nor is an id that a cookie holds', async () => {
  const [id, token, number] = ['u'.repeat(20), 't'.repeat(20), '1'.repeat(20)]
  const menu = [{ title: `${token} ${number} zh-CN`, path: '/a' }]
  const { link, talk } = await linkTo(DOWN, {
    read: async () => ({ id, username: 'clerk', roles: [], codes: [], menu }),
  })
  talk.secrets = {
    credential: { token: `Bearer ${token}` },
    cookies: { id, number, lang: 'zh-CN' },
  }
  expect(await link.read(talk)).toMatchObject({
    subject: id,
    answer: { menu: [{ title: { en: `${'*'.repeat(20)} ${number} zh-CN` } }] },
  })
})
