// @vitest-environment happy-dom
import { flushPromises } from '@vue/test-utils'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { mountPage } from '../../dev/testing/index.ts'
import { can, checksFor, defineApp, useLoad, usePermissions } from '../../index.ts'

const user = { id: 7, username: 'ann@old', name: 'Ann', department: null }
const ADD = 'system:post:add'

const template = `
  <i v-permission="'${ADD}'">directive</i>
  <i v-if="$guard.allows('hasPermi', ['${ADD}'])">guard</i>
  <Can permission="${ADD}"><i>Can</i></Can>
  <i v-role="'auditor'">role</i>
  <i v-if="permissions.includes('${ADD}')">list</i>`

function appNamed(name: string, more = {}) {
  const load = vi.fn(async () => {})
  const component = { template, setup: () => (useLoad(load), usePermissions()) }
  const main = { path: '/', title: 'Main', component: async () => ({ default: component }) }
  return { load, app: defineApp({ name, title: name, dialect: 'ruoyi', pages: { main }, ...more }) }
}

/** Beside any other that is open, as in the shell. */
async function open(name: string, grants: object) {
  const { app, load } = appNamed(name)
  const first = { user, roles: [], permissions: [], locale: 'en', ...grants }
  const state = { ...first, pages: [{ page: 'main', path: `/${name}` }] }
  let publish
  const subscribe = (listener) => ((publish = listener), () => {})
  const container = document.body.appendChild(document.createElement('div'))
  const content = { type: 'page', url: `/${name}` }
  await app.lifecycles.mount({ portico: { getState: () => state, subscribe } })
  await app.views.open({ id: name, content, container, popups: container, host: {} })
  onTestFinished(app.lifecycles.unmount)
  return {
    app,
    load,
    shown: () =>
      [...container.querySelectorAll('i:not([data-portico-hidden])')].map((i) => i.textContent),
    change: (next: object) => (publish({ ...state, ...next }), flushPromises()),
  }
}

afterEach(() => vi.restoreAllMocks())

test('a marked app and the rest of the page each follow their own grants', async () => {
  const shop = await open('shop', {})
  const posts = await open('posts', {
    backend: true,
    roles: ['admin'],
    permissions: ['*:*:*', ADD],
  })
  const answers = () => [can(ADD), checksFor('shop').can(ADD), checksFor('posts').can(ADD)]
  expect([shop.shown(), posts.shown()]).toEqual([[], ['directive', 'guard', 'Can', 'role', 'list']])
  expect(answers()).toEqual([false, false, true])

  await posts.change({ roles: [], permissions: [] })
  expect([shop.load, posts.load].map(({ mock }) => mock.calls.length)).toEqual([1, 2])
  await shop.change({ roles: ['admin'], permissions: ['*:*:*'] })
  expect([shop.shown(), posts.shown()]).toEqual([['directive', 'guard', 'Can', 'role'], []])
  expect(answers()).toEqual([true, true, false])
})

test('an app that loses its mark follows the portal again', async () => {
  const posts = await open('posts', { backend: true, permissions: [ADD] })
  await posts.change({ backend: undefined, permissions: [], roles: ['auditor'] })
  expect(posts.shown()).toEqual(['role'])
})

test('only a marked app takes names as a back end spells them', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const held = { permissions: ['AC_100100', 'erp.sale.order.add'], roles: ['财务'] }
  await open('shop', held)
  await open('posts', { ...held, backend: true })
  const ask = ({ can, hasRole }) => [...held.permissions.map((code) => can(code)), hasRole('财务')]
  expect(ask(checksFor('posts'))).toEqual([true, true, true])
  expect(warn).not.toHaveBeenCalled()
  expect(ask(checksFor('shop'))).toEqual([false, false, false])
  expect([checksFor('posts').can(''), checksFor('posts').canAny([])]).toEqual([false, false])
})

test("a marked app's calls name the user whom the page was loaded for", async () => {
  const { app } = await open('posts', { backend: true, user: { ...user, id: 9 } })
  const adapter = async (config) => ({ status: 200, data: config.headers.get('portico-user') })
  expect((await app.api.get('/', { adapter })).data).toBe(9)
})

test("in a team's test, an app for the back end has its spelling in every check", async () => {
  const { app } = appNamed('moved', { backend: true })
  const page = await mountPage(app, '/moved', { permissions: ['AC_100100'] })
  expect([can('AC_100100'), checksFor('moved').can('AC_100100')]).toEqual([true, true])
  await page.setPermissions([ADD])
  expect([can('AC_100100'), page.element.textContent.includes('guard')]).toEqual([false, true])
  await page.unmount()
})
