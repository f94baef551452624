import { defineApp } from '@portico/shared'
import type { Manifest, MenuNode, Session } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { swapApp } from './swapApp.ts'

const page = (name: string, more = {}) => ({
  path: `/${name}`,
  title: name,
  code: `shop:${name}`,
  component: async () => ({}),
  ...more,
})

function manifestWith(pages: Record<string, ReturnType<typeof page>>): Manifest {
  const directories = { stock: { title: 'Stock' } }
  const { manifest } = defineApp({ name: 'shop', title: 'Shop', directories, pages })
  return { ...manifest, version: 'dev', entry: '/_/dev/index.js' }
}

const outline = (nodes: MenuNode[]): string =>
  nodes.map(({ key, children }) => (children.length ? `${key}(${outline(children)})` : key)).join()

const EMPTY = { apps: [], menus: [], permissions: [], widgets: [], closedPaths: [] } as Session

test('what is published keeps its real grants, and what is new is held', () => {
  const granted = { items: page('items'), old: page('old') }
  const session = { ...swapApp(EMPTY, manifestWith(granted)), closedPaths: ['/shop/secret'] }
  expect(outline(session.menus)).toBe('shop(shop.items,shop.old)')

  const published = manifestWith({ ...granted, secret: page('secret') })
  const local = manifestWith({
    items: page('items', { actions: { add: { title: 'Add', code: 'shop:add' } } }),
    secret: page('secret'),
    shelves: page('shelves', { parent: 'stock' }),
  })
  const swapped = swapApp(session, local, published)

  expect(outline(swapped.menus)).toBe('shop(shop.items,shop.stock(shop.shelves))')
  expect(swapped.permissions).toEqual(['shop:items', 'shop:old', 'shop:shelves', 'shop:add'])
  expect(swapped.closedPaths).toEqual(['/shop/secret'])
  expect(swapped.apps).toMatchObject([{ name: 'shop', entry: '/_/dev/index.js' }])
})

test('a widget shows in the local app’s slot, whatever is published', () => {
  const withWidget = (slot?: string): Manifest => ({
    ...manifestWith({}),
    widgets: [{ key: 'count', title: { en: 'Count' }, order: 0, slot }],
  })
  const session = swapApp(EMPTY, withWidget('header'))
  expect(session.widgets).toMatchObject([{ widget: 'count', slot: 'header' }])
  expect(swapApp(session, withWidget(), withWidget('header')).widgets).toMatchObject([
    { widget: 'count', slot: undefined },
  ])
})

test('the local app keeps what an admin has set for it', () => {
  const set = { name: 'shop', props: { currency: 'EUR' }, apiTimeout: 120 }
  const { apps } = swapApp({ ...EMPTY, apps: [set] }, manifestWith({}))
  expect(apps).toMatchObject([{ ...set, version: 'dev' }])
})
