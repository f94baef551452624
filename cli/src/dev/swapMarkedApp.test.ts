import { defineApp } from '@portico/shared'
import type { Manifest, MenuNode, Session } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { allOf } from './sessionParts.ts'
import { swapMarkedApp } from './swapMarkedApp.ts'

function manifestWith(routes: Record<string, [path: string, replaces?: string]>): Manifest {
  const pages = Object.entries(routes).map(([key, [path, replaces]]) => [
    key,
    { path, replaces, title: key, component: async () => ({}) },
  ])
  const { manifest } = defineApp({
    name: 'posts',
    title: 'Posts',
    pages: Object.fromEntries(pages),
  })
  return { ...manifest, version: 'dev', entry: '/_/dev/index.js' }
}

const entry = (key: string, route: string) =>
  ({ key, type: 'page', app: 'old', page: 'main', path: `/old${route}`, children: [] }) as MenuNode

const SESSION = {
  apps: [{ name: 'old' }],
  menus: [
    {
      key: 'system',
      type: 'directory',
      children: [entry('a', '/system/post'), entry('b', '/system/user')],
    },
  ],
  permissions: [],
  widgets: [],
  closedPaths: [],
  backend: { app: 'old', permissions: ['system:post:list'], moves: [{ path: '/other' }] },
} as Session

const swap = (session: Session, local: Manifest) => swapMarkedApp(session, session.backend, local)
const pagesOf = ({ menus }: Session) =>
  allOf(menus).flatMap((node) =>
    node.type === 'page' ? `${node.key} ${node.page} ${node.path}` : [],
  )

test('local pages take the entries that the user has, with the codes that they have', () => {
  const local = manifestWith({
    list: ['/list', '/system/post'],
    lacked: ['/roles', '/system/role'],
    fresh: ['/fresh'],
  })
  const swapped = swap(SESSION, local)
  expect(pagesOf(swapped)).toEqual([
    'a list /posts/list',
    'b main /old/system/user',
    'posts.fresh fresh /posts/fresh',
  ])
  expect(swapped.apps.at(-1)).toMatchObject({ name: 'posts', backend: true, entry: local.entry })
  expect([swapped.permissions, swapped.backend.permissions]).toEqual([[], ['system:post:list']])
  expect(swapped.backend.moves).toEqual(
    expect.arrayContaining([
      { path: '/other' },
      { path: '/old/system/post', to: '/posts/list' },
      { path: '/posts/*', to: '/old/*' },
    ]),
  )
  expect(pagesOf(SESSION)[0]).toBe('a main /old/system/post')
})

test('a published page follows its local path', () => {
  const published = swap(SESSION, manifestWith({ list: ['/list', '/system/post'] }))
  const swapped = swap(published, manifestWith({ list: ['/all', '/system/post'] }))
  expect(pagesOf(swapped)).toEqual(['a list /posts/all', 'b main /old/system/user'])
  expect(JSON.stringify(swapped.backend.moves)).not.toContain('/posts/list')
})
