import type { MenuNode } from '@portico/shared/contract'
import { describe, expect, test } from 'vitest'
import { answering } from '../fixtures/startDepot.ts'
import { startWithBackend } from '../fixtures/startWithBackend.ts'
import { ANSWER, SECRET } from './fixtures/standIn.ts'
import { DICTIONARIES, startJeecg, USER } from './fixtures/startJeecg.ts'
import { JPEG, startVhr } from './fixtures/startVhr.ts'
import { startWith } from './fixtures/startWith.ts'

const HTML = { accept: 'text/html' }

/** The nodes with a title, each as one line below its parents' titles. */
function outline(nodes: MenuNode[], above = ''): string[] {
  return nodes.flatMap((node) => {
    const name = above + node.title.en
    const target = node.type === 'page' ? node.path : node.type === 'link' && node.url
    const line = [name, target, node.icon, node.hidden && 'hidden'].filter(Boolean).join(' ')
    return node.key.startsWith('menu:') ? [line, ...outline(node.children, `${name} > `)] : []
  })
}

describe('ruoyi', () => {
  test('neither Druid’s calls nor the portal’s own have both the token and Druid’s cookie', async () => {
    const { depot, enterOld } = await startWithBackend()
    const { frame, token } = await enterOld()
    const lastTo = (path: string) => depot.callsTo(path).at(-1)?.headers
    depot.instead['/druid/submitLogin'] = answering('success', 200, { 'set-cookie': 'id=1' })
    depot.instead['/druid/sql.json'] = answering({})
    await frame.post('/prod-api/druid/submitLogin', {})
    await frame.get('/prod-api/druid/sql.json?page=1', { authorization: 'Bearer portico' })
    expect(lastTo('/druid/sql.json')).toMatchObject({ cookie: 'id=1' })
    expect(lastTo('/druid/sql.json')).not.toHaveProperty('authorization')

    // A route's own 401 has the portal read the user at once.
    depot.instead['/refused'] = answering({}, 401)
    await frame.get('/prod-api/refused')
    expect(lastTo('/getInfo')).toMatchObject({ authorization: `Bearer ${token}`, cookie: '' })
  })
})

describe('vhr', () => {
  test('its captcha and cookie sign a user in, who gets its menu and roles', async () => {
    const { url, sessions } = await startVhr()
    const { visitor, attempt, signIn } = await startWith('vhr', url)
    const { captcha } = (await visitor.get('/api/backend/captcha')).body
    expect(captcha.image).toBe(`data:image/jpeg;base64,${JPEG.toString('base64')}`)
    expect((await attempt({ answer: 'no' })).body.detail).toContain('Wrong captcha')
    expect((await attempt({ password: 'no' })).body.detail).toContain('Wrong password')

    const user = await signIn()
    const session = await user.session()
    expect(session.user).toMatchObject({ username: 'mei@old', name: '梅' })
    expect(session.backend).toMatchObject({ roles: ['ROLE_pay'], permissions: [] })
    expect(outline(session.menus)).toEqual([
      'Staff avatar',
      'Staff > List /old/emp/basic',
      'Pay money',
      'Pay > Sets /old/sal/sob',
      'Chat /old/chat chat-dot-round',
      'My account /old/hrinfo user',
    ])

    await user.delete('/api/session')
    await expect.poll(() => [...sessions.values()]).not.toContain('live')
  })

  test('a captcha that has been used no longer reaches the session that it began', async () => {
    const { visitor } = await startWith('vhr', (await startVhr()).url)
    const { id } = (await visitor.get('/api/backend/captcha')).body.captcha
    const given = { username: 'mei', password: SECRET, backendCaptcha: { id, answer: ANSWER } }
    const send = () => visitor.post('/api/backend/session', given)
    expect((await send()).status).toBe(200)
    expect((await send()).body.detail).toContain('Wrong captcha')
  })

  test('a second sign-in works, and ends the first', async () => {
    const { signIn, open } = await startWith('vhr', (await startVhr()).url)
    const user = await signIn()
    const [first, second] = [await open(user), await open(await signIn())]
    expect((await second.get('/hr/info')).status).toBe(200)
    expect((await first.get('/hr/info')).status).toBe(401)
    expect((await user.get('/api/session')).status).toBe(401)
  })

  test('at the root of its origin, all but its page and its files is a call', async () => {
    const { signIn, open } = await startWith('vhr', (await startVhr()).url)
    const frame = await open(await signIn())
    expect((await frame.get('/', HTML)).body).toContain('The old front end')
    expect((await frame.get('/main.js')).body).toBe('run()')
    expect((await frame.get('/staff/?page=2')).body).toEqual({ path: '/staff/' })
    expect((await frame.post('/main.js', {})).body).toEqual({ path: '/main.js' })
    // Its export is a navigation.
    expect((await frame.get('/staff/export', HTML)).body).toEqual({ path: '/staff/export' })
    expect(await frame.get('/faces/5.png?size=2')).toMatchObject({
      status: 307,
      headers: { location: '/api/apps/old/faces/5.png?size=2' },
    })
    expect((await frame.post('/doLogin', {})).status).toBe(403)
    expect((await frame.get('/api/session')).body).toEqual({ path: '/api/session' })

    const { sessionStorage, ready } = await frame.standIns()
    expect(JSON.parse(sessionStorage.user)).toMatchObject({ id: 5, userface: '/faces/5' })
    expect(ready).toContain('.el-submenu')
  })
})

describe('jeecg', () => {
  test('its token and tenant go with each call, beside the front end’s own signature', async () => {
    const { url, tokens } = await startJeecg()
    const { attempt, signIn, open } = await startWith('jeecg', url)
    expect((await attempt({ answer: 'no' })).body.detail).toContain('Wrong captcha')

    const user = await signIn()
    const session = await user.session()
    expect(session.backend).toMatchObject({ roles: [], permissions: ['system:user:add'] })
    expect(outline(session.menus)).toEqual([
      'System setting',
      'System > Users /old/system/user',
      'Orders /old/orders',
      'Order /old/orders/:id hidden',
      'Wiki https://wiki.test/a',
    ])

    const own = {
      'x-access-token': 'portico',
      'x-tenant-id': '0',
      'x-sign': 'AB',
      'x-timestamp': '1',
    }
    const { body } = await (await open(user)).get('/jeecgboot/sys/dict/loadTreeData', own)
    expect(body.result.headers).toMatchObject({
      ...own,
      'x-access-token': expect.stringMatching(/^\*+$/),
      'x-tenant-id': '7',
    })

    await user.delete('/api/session')
    await expect.poll(() => tokens.size).toBe(0)
  })

  test('no route that gives out a token can be reached', async () => {
    const { url, calls } = await startJeecg()
    const { signIn, open } = await startWith('jeecg', url)
    const frame = await open(await signIn())
    expect((await frame.post('/jeecgboot/sys/user/add', {})).status).toBe(200)
    calls.length = 0
    for (const route of [
      'login',
      'mLogin',
      'phoneLogin',
      'thirdLogin/user/checkPassword',
      'thirdLogin/oauth2/dingding/login',
      'cas/client/validateLogin',
      'scanLoginQrcode',
      'getQrcodeToken',
      'online/list',
    ]) {
      expect.soft((await frame.post(`/jeecgboot/sys/${route}`, {})).status, route).toBe(403)
    }
    expect(calls.filter((call) => call.startsWith('POST'))).toEqual([])
  })

  test('its front end finds the user and the dictionaries, or enough to start without', async () => {
    const { url, stop } = await startJeecg()
    const { signIn, open } = await startWith('jeecg', url)
    const frame = await open(await signIn())
    const cached = async () =>
      JSON.parse((await frame.standIns()).localStorage['*COMMON__LOCAL__KEY__']).value

    expect(await cached()).toEqual({
      TOKEN__: { value: 'portico' },
      USER__INFO__: { value: USER },
      TENANT_ID: { value: 7 },
      UI_CACHE_DB_DICT_DATA: { value: DICTIONARIES },
    })
    stop()
    expect(await cached()).toMatchObject({
      TOKEN__: { value: 'portico' },
      USER__INFO__: { value: { id: USER.id, username: 'mei' } },
    })
  })
})
