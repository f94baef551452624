// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'
import { h, inject } from 'vue'
import { useI18n } from 'vue-i18n'
import { mountPage } from '../../dev/testing/index.ts'
import { FilterBar } from '../ui/index.ts'
import { defineApp } from './defineApp.ts'
import { usePortal } from './usePortal.ts'

const component = async () => ({ default: { render: () => h('p', 'Shown') } })
const pages = {
  list: {
    path: '/orders',
    title: 'Orders',
    code: 'shop:order:list',
    component,
    actions: { add: { title: 'Add', code: 'shop:order:add' } },
  },
  one: { path: '/orders/:id', title: { 'zh-CN': '订单' }, parent: 'list', component },
}

test.for(['login', 'Shop', 'a', 'my_app'])('"%s" cannot name an app', (name) => {
  expect(() => defineApp({ name, title: 'Shop', pages })).toThrow(`"${name}" cannot name an app`)
})

test('the manifest and the codes follow from the pages', () => {
  const { manifest, codes } = defineApp({ name: 'shop', title: 'Shop', pages })
  expect(manifest.pages).toMatchObject([
    { key: 'list', path: '/shop/orders', hidden: false, title: { en: 'Orders' } },
    { key: 'one', path: '/shop/orders/:id', hidden: true, parent: 'list' },
  ])
  expect(codes).toEqual(['shop:order:list', 'shop:order:add'])
})

test("a view's router holds only the pages that the menu allows, at the menu's paths", async () => {
  let router, publish
  const setup = (view) => (router = view.router)
  const app = defineApp({ name: 'shop', title: 'Shop', pages, setup })
  const state = { user: null, roles: [], permissions: [], locale: 'en', theme: 'light' }
  const unsubscribe = vi.fn()
  const portico = {
    getState: () => ({ ...state, pages: [{ page: 'list', path: '/shop/moved' }] }),
    subscribe: (listener) => ((publish = listener), unsubscribe),
  }
  const [container, popups] = [document.createElement('div'), document.createElement('div')]
  const routes = () => router.getRoutes().flatMap(({ name, path }) => (name ? path : []))

  await app.lifecycles.mount({ portico })
  const content = { type: 'page', url: '/shop/moved' }
  await app.views.open({ id: 'a', content, container, popups, host: {} })
  expect(container.textContent).toBe('Shown')
  expect(routes()).toEqual(['/moved'])

  publish({ ...state, pages: [{ page: 'one', path: '/shop/orders/:id' }] })
  expect(routes()).toEqual(['/orders/:id'])

  await app.lifecycles.unmount()
  expect(container.textContent).toBe('')
  expect(unsubscribe).toHaveBeenCalledOnce()
})

test('the shared components speak the language of the portal in an app with no messages', async () => {
  const list = { path: '/', title: 'Orders', component: async () => ({ default: FilterBar }) }
  const app = defineApp({ name: 'shop', title: 'Shop', pages: { list } })
  const warn = vi.spyOn(console, 'warn')
  const page = await mountPage(app, '/shop', { permissions: [], locale: 'zh-CN' })
  expect(page.element.textContent).toBe('搜索重置')
  expect(warn).not.toHaveBeenCalled()
  await page.unmount()
})

test('a test that names only a language gets the locale that a portal would choose', async () => {
  const list = { path: '/', title: 'Orders', component: async () => ({ default: FilterBar }) }
  const app = defineApp({ name: 'shop', title: 'Shop', pages: { list } })
  const page = await mountPage(app, '/shop', { permissions: [], language: 'zh-CN' })
  expect(page.element.textContent).toBe('搜索重置')
  await page.unmount()
})

test.for([
  ['en', 'Save Close 1,234.5', []],
  ['pt-BR', 'Guardar Close 1.234,5', ['pt']],
  ['de', 'Save Close 1.234,5', ['de']],
  ['ko', 'Save Close 1,234.5', []],
])('in %s an app shows "%s", having loaded only %j', async ([language, shown, expected]) => {
  const loaded = []
  const messages = {
    en: { save: 'Save', close: 'Close' },
    pt: async (tag) => (loaded.push(tag), { default: { save: 'Guardar' } }),
    de: async (tag) => (loaded.push(tag), Promise.reject(new Error('Not there.'))),
  }
  function setup() {
    const { t, n } = useI18n()
    return () => `${t('save')} ${t('close')} ${n(1234.5)}`
  }
  const list = { path: '/', title: 'Orders', component: async () => ({ default: { setup } }) }
  const app = defineApp({ name: 'shop', title: 'Shop', pages: { list }, messages })
  const page = await mountPage(app, '/shop', { permissions: [], language })
  expect(page.element.textContent).toBe(shown)
  expect(loaded).toEqual(expected)
  await page.unmount()
})

test.for([
  [{}, undefined, 30_000],
  [{}, 120, 125_000],
  [{ timeout: 5000 }, 120, 5000],
])('a client with %o, where the gateway waits %s s, waits %i ms', async ([api, apiTimeout, ms]) => {
  const app = defineApp({ name: 'shop', title: 'Shop', pages, api })
  const state = { user: null, roles: [], permissions: [], locale: 'en', pages: [], apiTimeout }
  await app.lifecycles.mount({ portico: { getState: () => state, subscribe: () => () => {} } })
  expect(app.api.defaults.timeout).toBe(ms)
})

test('a page waits for a lazy setup, which gets the props and may wait for the router', async () => {
  async function setup({ app, router, props }) {
    await router.isReady()
    app.provide('place', `${props.region} ${router.currentRoute.value.path}`)
  }
  const page = { setup: () => () => h('p', `${inject('place')} ${usePortal().props.value.size}`) }
  const app = defineApp({
    name: 'shop',
    title: 'Shop',
    pages: { list: { ...pages.list, component: async () => ({ default: page }) } },
    setup: async () => ({ default: setup }),
  })
  const props = { region: 'north', size: 3 }
  const { element } = await mountPage(app, '/shop/orders', { permissions: app.codes, props })
  expect(element.textContent).toBe('north /orders 3')
})

test('a setup that rejects fails its view', async () => {
  const setup = () => Promise.reject(new Error('No licence'))
  const app = defineApp({ name: 'shop', title: 'Shop', pages, setup })
  await expect(mountPage(app, '/shop/orders', { permissions: app.codes })).rejects.toThrow(
    'No licence',
  )
})
