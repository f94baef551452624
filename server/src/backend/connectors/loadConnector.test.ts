import { expect, test } from 'vitest'
import { fileWith, VBEN, vbenWith } from './fixtures/files.ts'
import { startVben } from './fixtures/startVben.ts'
import { startWith } from './fixtures/startWith.ts'
import { loadConnector } from './loadConnector.ts'

const CODES = '/api/apps/old/auth/codes'

test('the manual’s connector for Vben signs in, and renews until its refresh token ends', async () => {
  expect(VBEN.split('\n').length).toBeLessThan(60)
  const { url, tokens, refreshTokens } = await startVben()
  const { signIn, open } = await startWith(fileWith(VBEN), url)
  const user = await signIn()
  const frame = await open(user)
  expect(await user.session()).toMatchObject({
    backend: { roles: ['super'], permissions: ['AC_1'] },
    menus: expect.arrayContaining([
      expect.objectContaining({
        children: [expect.objectContaining({ path: '/old/board/sales', title: { en: 'Sales' } })],
      }),
    ]),
  })
  expect((await frame.post('/api/apps/old/auth/refresh', {})).status).toBe(403)

  tokens.clear()
  // Unless the portal has renewed already, as it read the user again.
  const first = await frame.get(CODES)
  const { body } = first.status === 307 ? await frame.get(first.headers.location ?? '') : first
  expect(body.data).toEqual(['AC_1'])
  expect(tokens.size).toBe(1)

  refreshTokens.clear()
  tokens.clear()
  expect((await frame.get(CODES)).status).toBe(401)
  expect((await user.get('/api/session')).status).toBe(401)
})

test('a connector’s storage gets the user’s rights, and a secret in it is masked', async () => {
  const { url } = await startVben()
  const storage = `async storage({ roles, codes }, backend) {
    const { bytes } = await backend.get('/echo')
    return { localStorage: { token: new TextDecoder().decode(bytes), rights: [roles, codes].join() } }
  }`
  const { signIn, open } = await startWith(vbenWith(`site: { ${storage} }`), url)
  const { localStorage } = await (await open(await signIn())).standIns()
  expect(localStorage).toEqual({
    token: expect.stringMatching(/^Bearer \*+$/),
    rights: 'super,AC_1',
  })
})

test.each([
  ['a name of nothing', () => 'ruoyii', /no preset \(ruoyi, jeecg, vhr\), and .*ruoyii is no file/],
  ['a file that throws', () => fileWith('throw new Error("Oh")'), /cannot be loaded\. Oh/],
  ['no default export', () => fileWith('export const a = 1'), /default export .* is no connector/],
  ['a missing step', () => vbenWith('read: undefined'), /Expected a function\n.*at read/],
  ['a misspelt step', () => vbenWith('refresh() {}'), /Unrecognized key: "refresh"/],
  ['nothing closed', () => vbenWith('closed: []'), /at least the route that signs in/],
  ['a closed route that is no path', () => vbenWith("closed: ['login']"), /at closed\[0\]/],
])('%s is refused, with the cause', async (_, name, cause) => {
  await expect(loadConnector(name())).rejects.toThrow(cause)
})
