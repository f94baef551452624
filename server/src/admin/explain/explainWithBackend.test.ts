import { expect, test } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import { PARTS, PARTS_PAGE, startWithBackend } from '../../backend/fixtures/startWithBackend.ts'
import { buildOf, page } from '../../fixtures/builds.ts'
import { refusal } from '../../fixtures/client.ts'
import { ID, SALES, startPortal } from '../../fixtures/startPortal.ts'

const SYSTEM = '/api/system'
const EXPLAIN = `${SYSTEM}/explain`

async function start() {
  const started = await startWithBackend()

  async function enter(username: string) {
    const user = await started.signInThere(username)
    const id: number = (await user.session()).user.id
    return { user, id, ask: askAbout(id) }
  }

  const askAbout = (id: number) => async (query: string) =>
    (await started.admin.get(`${EXPLAIN}/users/${id}?${query}`)).body
  return { ...started, enter, askAbout }
}

const saying = (allowed: boolean, verdict: string, reason: string, more = {}) => ({
  allowed,
  backend: { verdict, reason, ...more },
})

test('a code has one answer for the portal and one for the back end', async () => {
  const { admin, depot, addRole, enter, askAbout } = await start()
  depot.data.roles['clerk'].push('AC_100')
  const [clerk, boss] = [await enter('clerk'), await enter('admin')]
  await addRole('viewer', { nodes: ['system.users'] })
  await admin.patch(`${SYSTEM}/users/${clerk.id}`, { roles: ['viewer'] })

  for (const code of ['stock:part:add', 'AC_100']) {
    const given = saying(false, 'allowed', 'code', { roles: ['clerk'] })
    expect(await clerk.ask(`code=${code}`)).toMatchObject(given)
  }
  expect(await clerk.ask('code=system:user:list')).toMatchObject({
    ...saying(true, 'refused', 'noCode', { code: 'system:user:list' }),
    through: ['viewer'],
  })
  expect(await boss.ask('code=system:user:list')).toMatchObject({
    ...saying(false, 'passed', 'unseenCode'),
    obstacles: [{ kind: 'notGranted' }],
  })
  expect(await boss.ask('code=stock:part:add')).toMatchObject(saying(false, 'allowed', 'allCodes'))
  expect(await boss.ask('code=stock:part:ad')).toMatchObject(saying(false, 'passed', 'unseenCode'))
  const slip = await admin.get(`${EXPLAIN}/holders?backend=true&code=stock:part:ad`)
  expect(slip.body.unknown).toBe(true)
  expect(await clerk.ask('path=/')).toMatchObject({ allowed: true, builtIn: 'home' })
  expect(await askAbout(ID.admin)('code=system:user:list')).not.toHaveProperty('backend')
  expect(await askAbout(ID.admin)('code=AC_100')).toMatchObject(
    saying(false, 'refused', 'noSignIn'),
  )

  await admin.patch(`${SYSTEM}/users/${clerk.id}`, { enabled: false })
  expect(await clerk.ask('code=AC_100')).toMatchObject(saying(false, 'refused', 'userDisabled'))
})

test('a page is found by its old or new URL, and is explained as it opens', async () => {
  const { admin, portal, addMarked, enter, askAbout } = await start()
  const { user, id, ask } = await enter('clerk')
  const listed = (path: string) =>
    saying(true, 'allowed', 'menu', { path, titles: [{ en: 'Stock' }, { en: 'Parts' }] })

  for (const path of ['/old/stock/part?name=bolt', '/stock/part']) {
    expect(await ask(`path=${path}`)).toMatchObject(listed('/old/stock/part'))
  }
  expect(await ask('path=/old/stock/supplier')).toMatchObject(saying(true, 'passed', 'anyRoute'))
  expect(await ask('path=/system/users')).not.toHaveProperty('backend')
  expect(await askAbout(ID.admin)('path=/old/stock/part')).toMatchObject(
    saying(false, 'refused', 'noSignIn'),
  )

  const pages = [
    PARTS_PAGE,
    { ...page('/parts/suppliers', 'stock:supplier'), replaces: '/stock/supplier' },
    { ...page('/parts/history', 'stock:part'), hidden: true },
    { ...page('/parts/prices', 'stock:price'), hidden: true },
  ]
  await addMarked({ ...PARTS, pages })
  const answers = {
    '/parts/list': listed('/parts/list'),
    '/parts/history': saying(true, 'allowed', 'carried'),
    '/parts/suppliers': saying(false, 'refused', 'notInMenu'),
    '/parts/prices': saying(false, 'refused', 'noCode', { code: 'stock:price:list' }),
  }
  for (const [path, answer] of Object.entries(answers)) {
    expect(await ask(`path=${path}`)).toMatchObject(answer)
    const { access } = (await user.get(`/api/session/page?path=${path}`)).body
    expect(access).toBe(answer.allowed ? 'allowed' : 'forbidden')
  }
  expect(await ask('path=/old/stock/part')).toMatchObject(listed('/parts/list'))
  const { menus, backend } = (await admin.get(`${EXPLAIN}/users/${id}/menu`)).body
  expect(menus).toEqual((await user.session()).menus)
  expect(backend.nodes).toEqual(expect.arrayContaining(menus.map(({ key }) => key)))

  await admin.post(`${SYSTEM}/apps/parts/rollback`, undefined)
  expect(await ask('path=/parts/list')).toMatchObject(listed('/old/stock/part'))
  expect(await ask('path=/parts')).toMatchObject(saying(false, 'refused', 'noRelease'))
  await portal.publish(buildOf({ ...PARTS, version: '2' }))
  await admin.patch(`${SYSTEM}/apps/parts`, { enabled: false })
  expect(await ask('path=/parts')).toMatchObject(saying(false, 'refused', 'appDisabled'))
  expect(await ask('path=/stock/part')).toMatchObject(listed('/old/stock/part'))
})

test('a call is explained as the gateway treats it', async () => {
  const { addMarked, enter } = await start()
  await addMarked()
  await addMarked({ ...PARTS, name: 'firms', pages: [page('/firms/list', 'stock:supplier')] })
  const { user, ask } = await enter('clerk')

  const answers = {
    '/api/apps/parts/getInfo': saying(true, 'passed', 'call'),
    '/api/apps/parts/login': saying(false, 'refused', 'closedCall'),
    '/api/apps/firms/getInfo': saying(false, 'refused', 'noPages', { app: 'firms' }),
  }
  for (const [path, answer] of Object.entries(answers)) {
    expect(await ask(`path=${path}`)).toMatchObject(answer)
    expect((await user.get(path)).status).toBe(answer.allowed ? 200 : 403)
  }
  expect(await ask('path=/prod-api/getInfo')).toMatchObject(saying(true, 'passed', 'call'))
})

test('holders are listed for one side at a time, within the asker’s scope', async () => {
  const { admin, depot, actAs, enter } = await start()
  depot.addUser('picker')
  depot.data.roles['clerk'].push('system:user:list')
  const [clerk, picker, boss] = [await enter('clerk'), await enter('picker'), await enter('admin')]
  await admin.patch(`${SYSTEM}/users`, { ids: [clerk.id, picker.id], departmentId: SALES })
  await admin.patch(`${SYSTEM}/users/${picker.id}`, { enabled: false })
  const nodes = [await addCode(admin, 'system:access:explain')]
  const asker = await actAs('sales', { nodes, scope: 'department' })
  const holders = async (query: string, client = admin) =>
    (await client.get(`${EXPLAIN}/holders?${query}`)).body.items.map(
      ({ username, through }) => `${username} ${through}`,
    )

  expect(await holders('code=system:user:list')).toEqual(['admin admin'])
  const there = 'code=system:user:list&backend=true'
  expect(await holders(there)).toEqual(['admin@old admin', 'clerk@old clerk'])
  expect(await holders(there, asker)).toEqual(['clerk@old clerk'])
  expect(await holders('code=AC_100&backend=true')).toEqual(['admin@old admin'])
  expect(await holders('code=AC_100')).toEqual([])
  for (const path of ['?code=AC_100', '/menu']) {
    expect((await asker.get(`${EXPLAIN}/users/${clerk.id}${path}`)).status).toBe(200)
    expect((await asker.get(`${EXPLAIN}/users/${boss.id}${path}`)).status).toBe(404)
  }
})

test('with no back end, a misspelt code is an error', async () => {
  const { admin } = await startPortal()
  for (const path of [`users/${ID.admin}`, 'holders']) {
    expect(await admin.get(`${EXPLAIN}/${path}?code=AC_100`)).toMatchObject(refusal(400, 'code'))
  }
})
