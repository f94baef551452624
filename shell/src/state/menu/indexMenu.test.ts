import { expect, test } from 'vitest'
import { searchMenu } from '../../workspace/search/searchMenu.ts'
import { indexMenu } from './indexMenu.ts'

const node = (key, more) => ({ key, title: { en: key }, hidden: false, children: [], ...more })
const page = (key, path, more = {}) =>
  node(key, { type: 'page', app: 'shop', path, query: {}, ...more })
const directory = (key, children, opens = null) => node(key, { type: 'directory', children, opens })

const order = page('order', '/shop/orders/:id', { hidden: true, pinned: true })
const orders = page('orders', '/shop/orders', { query: { state: 'a&b' }, children: [order] })
const draft = page('draft', '/shop/draft', { hidden: true })
const legacy = page('legacy', '/shop/old/*', { pinned: true })
const wiki = node('wiki', { type: 'frame', url: 'https://wiki.example' })
const sales = directory('sales', [draft, orders, legacy])
const tools = directory('tools', [wiki, sales], 'legacy')
const index = indexMenu({ menus: [tools], closedPaths: ['/shop/orders/new'], landing: 'orders' })

test.for([
  ['/shop/orders', orders],
  ['/shop/orders/7', order],
  ['/shop/old/any/depth', legacy],
  ['/_/frame/wiki', wiki],
  ['/shop/orders/new', undefined],
  ['/_/frame/orders', undefined],
  ['/other/orders', undefined],
  ['/', undefined],
])('locates %s', ([path, expected]) => {
  expect(index.locate(path)).toBe(expected)
})

test('a directory opens the page that it names, or else its first one in the menu', () => {
  expect(index.urlOf(tools)).toBe('/shop/old')
  expect(index.urlOf(sales)).toBe('/shop/orders?state=a%26b')
})

test('only a page that needs no parameters can be pinned or landed on', () => {
  expect(index.pinnedUrls).toEqual(['/shop/old'])
  expect(index.landingUrl).toBe('/shop/orders?state=a%26b')
  expect(indexMenu({ menus: [tools], closedPaths: [], landing: 'order' }).landingUrl).toBe('/')
})

test("a classic app's pages cover the routes below them, after a hash too", () => {
  const [main, list] = [page('main', '/shop/*'), page('list', '/shop/list')]
  const apps = [{ name: 'shop', format: 'classic' }]
  const menu = indexMenu({ menus: [main, list], closedPaths: ['/shop/pay'], landing: null, apps })
  const at = (url) => menu.locate(menu.pathIn(url))?.key
  const ofList = ['/shop/list/7', '/shop/#/list?a=1', '/shop?b=2#!/list/7', '/shop/list#part']
  expect(ofList.map(at)).toEqual(['list', 'list', 'list', 'list'])
  expect(['/shop/#/', '/shop/#list', '/shop/#/other'].map(at)).toEqual(['main', 'main', 'main'])
  expect(['/shop/pay/1', '/shop/#/pay', '/shop/#/%70ay/'].filter(at)).toEqual([])
  expect(menu.tabKeyOf('/shop/list/7')).toBe('/shop/list')
  expect(index.pathIn('/shop/#/orders')).toBe('/shop/')
})

test('a trail runs from the top to the node', () => {
  expect(index.trailOf(order)).toEqual([tools, sales, orders, order])
})

test('the search skips hidden pages, and ranks titles, then recent pages', () => {
  expect(searchMenu(index, '', [legacy])).toEqual([legacy, wiki, orders])
  expect(searchMenu(index, 'SALES old', [])).toEqual([legacy])
  expect(searchMenu(index, 'l', [orders])).toEqual([legacy, orders, wiki])
  expect(searchMenu(index, 'd', [legacy])).toEqual([orders, legacy])
})
