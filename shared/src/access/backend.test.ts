import { expect, test } from 'vitest'
import type { DeclaredPage, Manifest } from '../contract/index.ts'
import { compileAccess, pageAccessOf, withBackend } from './index.ts'

function releaseOf(name: string, pages: Record<string, Partial<DeclaredPage>>): Manifest {
  const title = { en: name }
  const blank = { title, order: 0, hidden: true, keepAlive: false, bare: false, actions: [] }
  return {
    ...{ protocol: 1, name, version: '1', entry: '', title, directories: [] },
    pages: Object.entries(pages).map(([key, page]) => ({
      ...blank,
      key,
      path: `/${name}/${key}`,
      ...page,
    })),
    widgets: [
      { key: 'plain', title, order: 0 },
      { key: 'coded', title, order: 0, code: 'AC_2' },
    ],
  }
}

const RELEASES = [
  releaseOf('old', { all: { path: '/old/*' } }),
  releaseOf('parts', {
    list: { hidden: false, replaces: '/stock/part' },
    prices: { hidden: false, code: 'AC_1' },
    detail: { parent: 'list' },
    price: { parent: 'prices' },
    edit: { code: 'AC_1' },
    help: {},
  }),
]

function heldWith(paths: string[], codes: string[], releases = RELEASES) {
  const apps = releases.map((manifest) => ({
    name: manifest.name,
    enabled: true,
    backend: true,
    manifest,
  }))
  const menu = paths.map((path) => ({
    title: { en: path },
    icon: null,
    hidden: false,
    path,
    query: {},
  }))
  const plain = compileAccess({ apps, nodes: [], roles: [], departments: [] })
  const access = withBackend(plain, { app: 'old', roles: [], codes, menu })
  const grants = access.grantsOf([])
  const own = [...grants.nodes.values()].filter(({ app }) => app === 'parts')
  return {
    keys: own.map(({ page, widget }) => page ?? widget).sort(),
    accessTo: (url: string) => pageAccessOf(access, grants, url),
  }
}

test.each([
  [[], [], []],
  [['/stock/part'], [], ['detail', 'help', 'list', 'plain']],
  [['/parts/prices'], [], ['help', 'plain', 'price', 'prices']],
  [[], ['AC_1'], ['edit']],
  [[], ['AC_2'], ['coded']],
  [[], ['*:*:*'], ['coded', 'edit']],
])('the entries %j and the codes %j give the pages and widgets %j', (paths, codes, keys) => {
  expect(heldWith(paths, codes).keys).toEqual(keys)
})

test('routes that no menu lists open in the old front end, or in the app that has taken them', () => {
  const { accessTo } = heldWith([], [])
  expect([accessTo('/old/user/profile'), accessTo('/parts/list')]).toEqual(['allowed', 'forbidden'])
  const taken = [releaseOf('parts', { me: { replaces: '/user/profile' } })]
  expect(heldWith([], [], taken).keys).toEqual(['me'])
})
