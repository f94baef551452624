// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { defineComponent, h, reactive, type Component } from 'vue'
import { can, defineApp, useList } from '../../index.ts'
import { PortalSlot } from '../../vue/ui/index.ts'
import { mountPage } from './index.ts'

const [LIST, ADD] = ['shop:item:list', 'shop:item:add'] as const

const Items = defineComponent(() => {
  const list = useList<string>({
    load: async (params) => (await app.api.get('/items', { params })).data,
  })
  return () => [
    h('p', list.error?.message ?? list.items.join()),
    h('a', { onClick: () => list.turnTo(2) }),
    can(ADD) && h('button', { onClick: () => app.api.post('/items', { name: 'Tea' }) }),
  ]
})
const Broken = defineComponent(() => () => {
  throw new Error('No template')
})
const order = reactive({ shown: true, lines: [1] })
const Order = (name: string) => () =>
  order.shown && h(PortalSlot, { name, props: { lines: order.lines } })
const Stock = defineComponent({
  props: { id: Number },
  render: ({ id }) => h('p', `Stock of ${id}`),
})
const lazy = (component: Component) => async () => ({ default: component })

const app = defineApp({
  name: 'shop',
  title: 'Shop',
  otherCodes: [ADD],
  pages: {
    items: { path: '/items', title: 'Items', code: LIST, component: lazy(Items) },
    broken: { path: '/broken', title: 'Broken', component: lazy(Broken) },
    order: { path: '/order', title: 'Order', component: lazy({ render: Order('shop:order') }) },
    stray: { path: '/stray', title: 'Stray', component: lazy({ render: Order('blog:post') }) },
  },
  widgets: { stock: { title: 'Stock', code: LIST, slot: 'blog:post', component: lazy(Stock) } },
})

test('a page follows its permissions, its URL and the replies that it is given', async () => {
  const page = await mountPage(app, '/shop/items', {
    permissions: [LIST],
    api: {
      'GET /items': ({ params }) => ({ items: [`page ${params.page}`], total: 40 }),
      'POST /items': {},
    },
  })
  expect(page.element.textContent).toBe('page 1')
  expect(page.element.querySelector('button')).toBeNull()

  page.element.querySelector('a').click()
  await page.settled()
  expect([page.url, page.element.textContent]).toEqual(['/shop/items?page=2', 'page 2'])

  await page.setPermissions([LIST, ADD])
  page.element.querySelector('button').click()
  await page.settled()
  expect(page.calls.at(-1)).toEqual({ route: 'POST /items', params: {}, body: { name: 'Tea' } })
})

test('a refusal and a missing reply reach the page, and only the last page stays', async () => {
  const api = { 'GET /items': Response.json({ detail: 'Sold out.' }, { status: 409 }) }
  await mountPage(app, '/shop/items', { permissions: [LIST], api })
  expect(document.body.textContent).toBe('Sold out.')
  const page = await mountPage(app, '/shop/items', { permissions: [LIST] })
  expect(document.body.textContent).toBe('The test has no reply for GET /items.')
  await page.unmount()
  expect(document.body.children).toHaveLength(0)
})

test('a page’s slots follow its state', async () => {
  const page = await mountPage(app, '/shop/order', { permissions: [] })
  expect(page.slots).toEqual([{ name: 'shop:order', props: { lines: [1] } }])
  order.lines.push(2)
  await page.settled()
  expect(page.slots).toEqual([{ name: 'shop:order', props: { lines: [1, 2] } }])
  order.shown = false
  await page.settled()
  expect(page.slots).toEqual([])
  order.shown = true
})

test('a widget gets only the props that it declares', async () => {
  const props = { id: 7, innerHTML: '<img>', style: 'position: fixed' }
  const { element } = await mountPage(app, { widget: 'stock', props }, { permissions: [LIST] })
  expect(element.innerHTML).toBe('<p>Stock of 7</p>')
})

test.each([
  ['/shop/stray', 'The name of the slot "blog:post" must start with "shop:"'],
  [{ widget: 'stock' }, 'needs the permission shop:item:list'],
  [{ widget: 'stack' }, 'no widget "stack"'],
  ['/shop/items', 'needs the permission shop:item:list'],
  ['/items', 'Its pages are /shop/items, /shop/broken'],
  ['/shop/broken', 'No template'],
])('%s fails the test, saying why', async (url, message) => {
  await expect(mountPage(app, url, { permissions: [] })).rejects.toThrow(message)
})
