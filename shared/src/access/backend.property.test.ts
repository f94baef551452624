import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { ALL_CODES, appOfPath, type DeclaredPage, type Manifest } from '../contract/index.ts'
import { anyModel, anyUser, CODES, NODES, ROLES, SEEDED } from './fixtures/arbitraries.ts'
import {
  compileAccess,
  menuTreeOf,
  movesToHeld,
  pageAccessOf,
  permissionsOf,
  scopeOfCode,
  withBackend,
  type Access,
  type AccessModel,
  type BackendAnswer,
  type BackendEntry,
} from './index.ts'

const RUNS = { ...SEEDED, numRuns: 1000 }
const APPS = ['a', 'b', 'old']
const PATHS = APPS.flatMap((app) =>
  ['', '/*', '/:id', ...NODES.map((key) => `/${key}`)].map((rest) => `/${app}${rest}`),
)

// The back end uses the portal's own keys, codes, roles and paths.
const anyPath = fc.constantFrom('/', '/*', '/:app/n0', '/_/frame/n0', ...PATHS)
const anyCode = fc.option(fc.constantFrom(...CODES), { nil: undefined })
const anyKey = fc.constantFrom(...NODES)
const shown = { title: anyKey.map((en) => ({ en })), icon: fc.constant(null), hidden: fc.boolean() }
const anyLeaf = fc.oneof(
  { weight: 5, arbitrary: fc.record({ ...shown, path: anyPath, query: fc.constant({}) }) },
  { weight: 1, arbitrary: fc.record({ ...shown, url: anyKey }) },
)
const anyEntry = fc.oneof(anyLeaf, fc.record({ ...shown, children: fc.array(anyLeaf) }))

const anyAnswer: fc.Arbitrary<BackendAnswer> = fc.record({
  app: fc.constant('old'),
  roles: fc.subarray([...ROLES, 'admin']),
  codes: fc.subarray([...CODES, ALL_CODES]),
  menu: fc.array<BackendEntry>(anyEntry),
})

function anyRelease(name: string): fc.Arbitrary<Manifest> {
  const title = { en: name }
  const anyPage = fc
    .record({
      key: anyKey,
      code: anyCode,
      hidden: fc.boolean(),
      replaces: fc.option(anyPath, { nil: undefined }),
    })
    .map((page): DeclaredPage => {
      const path = `/${name}/${page.key === 'n6' ? '*' : page.key}`
      return { ...page, title, path, order: 0, keepAlive: false, bare: false, actions: [] }
    })
  return fc
    .tuple(fc.uniqueArray(anyPage, { selector: ({ key }) => key }), anyCode)
    .map(([pages, code]) => ({
      ...{ protocol: 1, name, version: '1', entry: '', title, directories: [], pages },
      widgets: [{ key: 'count', title, code, order: 0 }],
    }))
}

/** `old` is marked and `a` is not. `b` may be, and then has nodes from the time before. */
const anyPortal = fc
  .tuple(anyModel, fc.boolean(), ...APPS.map(anyRelease))
  .map(([model, isMarked, ...releases]): AccessModel => {
    const apps = [...model.apps, { name: 'old', enabled: true }].map((app, index) => ({
      ...app,
      backend: [false, isMarked, true][index],
      manifest: releases[index],
    }))
    return { ...model, apps }
  })

function isMarked({ model }: Access, app: string | null): boolean {
  return model.apps.some(({ name, backend }) => name === app && backend)
}

function inPortal(access: Access, roles: string[]) {
  const grants = access.grantsOf(roles)
  const isOwn = (app: string | null) => !isMarked(access, app)
  // A link of the back end's leads out of the portal.
  const nodes = [...grants.nodes.values()].filter((node) => !(node.fromBackend && node.url))
  return {
    roles: grants.roles,
    admin: grants.admin,
    apps: [...grants.apps].filter(isOwn),
    nodes: nodes.filter(({ app }) => isOwn(app)),
    permissions: permissionsOf(access, grants),
    scopes: CODES.map((code) => scopeOfCode(access, grants, code, 1)),
    pages: PATHS.filter((path) => isOwn(appOfPath(path))).map((path) =>
      pageAccessOf(access, grants, path),
    ),
  }
}

function atBackend(access: Access, roles: string[]) {
  const grants = access.grantsOf(roles)
  const isTheirs = (app: string | null) => isMarked(access, app)
  return {
    apps: [...grants.apps].filter(isTheirs),
    nodes: [...grants.nodes.values()].filter(({ app }) => isTheirs(app)),
    pages: PATHS.filter(
      (path) => isTheirs(appOfPath(path)) && pageAccessOf(access, grants, path) === 'allowed',
    ),
  }
}

test('nothing that a back end says gives or takes a right in the portal', async () => {
  let opened = 0
  const property = fc.property(anyPortal, anyUser, anyAnswer, (model, { roles }, answer) => {
    const plain = compileAccess(model)
    const access = withBackend(plain, answer)
    expect(inPortal(access, roles)).toEqual(inPortal(plain, roles))

    const grants = access.grantsOf(roles)
    const own = menuTreeOf(plain, plain.grantsOf(roles))
    expect(menuTreeOf(access, grants).filter(({ key }) => !key.includes(':'))).toEqual(own)
    for (const { to = '' } of movesToHeld(access, grants, 'old')) {
      expect(pageAccessOf(plain, plain.grantsOf(roles), to)).toBe('allowed')
      opened++
    }
  })
  await fc.assert(property, RUNS)
  expect(opened).toBeGreaterThan(10)
})

test('no role, node or department of the portal gives or takes anything of the back end’s', async () => {
  let held = 0
  const property = fc.property(anyPortal, anyUser, anyAnswer, (model, { roles }, answer) => {
    const plain = compileAccess(model)
    expect(atBackend(plain, roles)).toEqual({ apps: [], nodes: [], pages: [] })

    const bare = compileAccess({ apps: model.apps, nodes: [], roles: [], departments: [] })
    const given = atBackend(withBackend(bare, answer), [])
    expect(atBackend(withBackend(plain, answer), roles)).toEqual(given)
    if (given.pages.length > 0) held++
  })
  await fc.assert(property, RUNS)
  expect(held).toBeGreaterThan(RUNS.numRuns / 2)
})
