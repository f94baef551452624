import { expect, test } from 'vitest'
import { meaningsOf, nearTo, subjectsOf } from './subjects.ts'

const nodes = [
  ['shop', null, 'directory', 'Shop', '商店', null, null],
  ['news', 'shop', 'page', 'News', '新闻', 'shop:news:list', '/shop/news'],
  ['news.delete', 'news', 'action', 'Delete', '删除', 'shop:news:delete', null],
  ['goods', 'shop', 'page', 'Products', '产品', 'shop:goods:list', '/shop/goods'],
  ['goods.delete', 'goods', 'action', 'Delete', '删除', 'shop:goods:remove', null],
].map(([key, parent, type, en, zh, code, path]) => {
  return { key, parent, type, title: { en, 'zh-CN': zh }, code, path }
})
const subjects = subjectsOf(nodes, String, ({ path, code }) => path ?? code)
const valuesOf = (found) => found.map(({ value }) => value)

test.for([
  ['News', ['/shop/news']],
  ['新闻', ['/shop/news']],
  ['delete news', ['shop:news:delete']],
  ['Products › Delete', ['shop:goods:remove']],
  ['删除产品', ['shop:goods:remove']],
  ['delete', ['shop:news:delete', 'shop:goods:remove']],
  ['delete orders', []],
])('%s means %j', ([typed, values]) => {
  expect(valuesOf(meaningsOf(subjects, typed))).toEqual(values)
})

test.for([
  ['shop:news:delet', ['shop:news:delete']],
  ['Shop:news:dleete', ['shop:news:delete']],
  ['news:delete', ['shop:news:delete']],
  ['/shop/newz', ['/shop/news']],
  ['Prodcuts', ['/shop/goods']],
  ['wiki:page:edit', []],
])('%s is near to %j', ([typed, values]) => {
  expect(valuesOf(nearTo(subjects, typed))).toEqual(values)
})
