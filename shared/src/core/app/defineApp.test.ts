// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { defineApp } from './defineApp.ts'

const component = async () => ({ default: 'Order' })
const FIRST = {
  user: { id: 1, name: 'A' },
  roles: ['clerk'],
  permissions: ['shop:order:view'],
  locale: 'en',
  theme: 'light',
  props: { region: 'north' },
  pages: [{ page: 'one', path: '/shop/moved/:id' }],
}

/** A mounted app, and what stands in for the shell around it. */
async function setUp(load = component) {
  const [rendered, free, listeners, events] = [[], vi.fn(), new Set(), new Set()]
  const follow = (set) => (listener) => (set.add(listener), () => set.delete(listener))
  const app = defineApp({
    name: 'shop',
    title: 'Shop',
    pages: {
      one: { path: '/orders/:id', title: 'Order', component: load },
      other: { path: '/other', title: 'Other', component },
    },
    widgets: { count: { title: 'Count', component } },
    render: (view) => (rendered.push(view), free),
  })
  let state = FIRST
  const on = (_, listener) => follow(events)(listener)
  await app.lifecycles.mount({
    portico: { getState: () => state, subscribe: follow(listeners), on },
  })
  onTestFinished(() => app.lifecycles.unmount())

  const host = { fail: vi.fn(), offer: vi.fn() }
  function open(content = { type: 'page', url: '/shop/moved/a%20b?tab=1' }) {
    const [container, popups] = [document.createElement('div'), document.createElement('div')]
    return app.views.open({ id: 'a', content, container, popups, host })
  }
  function publish(change) {
    state = { ...structuredClone(state), ...change }
    for (const listener of listeners) listener(state)
  }
  return { views: app.views, rendered, free, events, host, open, publish }
}

test('a view has its parameters by the menu’s path, and follows its URL and the grants', async () => {
  const { views, rendered, open, publish } = await setUp()
  await open()
  const [{ component, getState, subscribe }] = rendered
  const first = getState()
  expect([component, first.props, first.active]).toEqual(['Order', { id: 'a b' }, false])
  expect(getState()).toBe(first)

  const heard = []
  subscribe(({ can, url, active }) => heard.push([can('shop:order:view'), url, active]))
  await views.navigate('a', '/shop/moved/a%20b')
  views.activate('a', true)
  publish({ permissions: [] })
  expect(heard).toEqual([
    [true, '/shop/moved/a%20b', false],
    [true, '/shop/moved/a%20b', true],
    [false, '/shop/moved/a%20b', true],
  ])
  expect(first.can('shop:order:view')).toBe(true)
  for (const same of ['user', 'appProps', 'props']) expect(getState()[same]).toBe(first[same])
  const { hasRole, hasAnyRole } = first
  expect([hasRole(['clerk', 'boss']), hasAnyRole(['clerk', 'boss'])]).toEqual([false, true])
})

test('closing frees a view, its popups and its listeners', async () => {
  const { views, rendered, free, events, open, publish } = await setUp()
  await open()
  const listener = vi.fn()
  rendered[0].subscribe(listener)
  rendered[0].on('shop:saved', listener)
  rendered[0].popups.append('A dialog')
  views.close('a')
  publish({ theme: 'dark' })
  expect(free).toHaveBeenCalledOnce()
  expect(listener).not.toHaveBeenCalled()
  expect([events.size, rendered[0].popups.textContent]).toEqual([0, ''])
})

test('a view that is closed while its code loads is never rendered', async () => {
  const { views, rendered, open } = await setUp()
  const opening = open()
  views.close('a')
  await opening
  expect(rendered).toEqual([])
})

test.for([
  [{ type: 'page', url: '/shop/other' }, 'no page at /shop/other'],
  [{ type: 'widget', key: 'gone' }, 'no widget "gone"'],
  [undefined, 'no default export'],
])('%j does not open: %s', async ([content, reason]) => {
  const { open } = await setUp(async () => ({}))
  await expect(open(content)).rejects.toThrow(reason)
})

test('a failure reaches the shell and the window’s trackers', async () => {
  const { rendered, host, open } = await setUp()
  await open()
  const heard = new Promise((resolve) => addEventListener('error', resolve, { once: true }))
  const error = new Error('Broken')
  rendered[0].fail(error)
  expect(host.fail).toHaveBeenCalledExactlyOnceWith(error)
  expect(await heard).toMatchObject({ error, portico: { app: 'shop', isShown: true } })
})

test('a widget follows its slot’s props, and a slot is offered as JSON', async () => {
  const { views, rendered, host, open } = await setUp()
  await open({ type: 'widget', key: 'count', props: { id: 1 } })
  const [{ getState, offer, container }] = rendered
  expect(getState().props).toEqual({ id: 1 })
  views.setProps('a', { id: 2 })
  expect(getState().props).toEqual({ id: 2 })

  offer(container, { name: 'shop:order', props: { id: 3 } })
  offer(container)
  expect(host.offer.mock.calls).toEqual([
    [container, { name: 'shop:order', json: '{"id":3}' }],
    [container, undefined],
  ])
})
