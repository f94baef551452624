import {
  closedPathsOf,
  compileAccess,
  menuTreeOf,
  pageAccessOf,
  permissionsOf,
} from '@portico/shared/access'
import { expect, test } from 'vitest'
import { releaseOf } from '../../apps/releases/fixtures/startReleases.ts'
import { buildOf, page, SHOP } from '../../fixtures/builds.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { startPortal } from '../../fixtures/startPortal.ts'
import { openDatabaseOf } from '../audit/fixtures/openDatabaseOf.ts'
import { stepToLatest } from '../store/changeLog.ts'
import { nodesUnder } from './loadNodes.ts'
import { manifestFor } from './rollouts.ts'

const declared = (name: string, ...keys: string[]) => ({
  name,
  widgets: [],
  pages: keys.map((key) => page(`/${name}/${key}`, `${name}:${key}`, ['edit'])),
})
const moved = declared('moves', 'one', 'two')
Object.assign(moved.pages[0], { path: '/moves/first', order: 5, parent: 'more' })

/** The next release of apps that each have the pages `one` and `two`. */
const NEXT = {
  adds: declared('adds', 'one', 'two', 'three'),
  drops: declared('drops', 'one'),
  moves: { ...moved, directories: [{ key: 'more', title: { en: 'More' }, order: 0 }] },
  retitles: { ...declared('retitles', 'one', 'two'), title: { en: 'New title' } },
  same: declared('same', 'one', 'two'),
}
const NAMES = Object.keys(NEXT)

async function rollOut(names: string[]) {
  const dataDir = folderWith()
  const { portal, admin, addRole } = await startPortal({ dataDir })
  for (const name of names) {
    await portal.publish(buildOf({ ...SHOP, ...declared(name, 'one', 'two') }))
    const body = releaseOf('2', NEXT[name])
    const path = `/api/system/apps/${name}/releases?percent=50`
    expect((await admin.request(path, { method: 'POST', body })).status).toBe(200)
  }
  const read = async () => (await stepToLatest(await openDatabaseOf(dataDir))).snapshot
  return { admin, addRole, read }
}

function answersOf(access, roles: string[]) {
  const grants = access.grantsOf(roles)
  const paths = NAMES.flatMap((app) => ['one', 'two', 'three', 'first'].map((p) => `/${app}/${p}`))
  return {
    nodes: access.model.nodes,
    held: [...grants.nodes.values()],
    codes: permissionsOf(access, grants),
    menus: menuTreeOf(access, grants),
    closed: closedPathsOf(access, grants),
    pages: paths.map((path) => pageAccessOf(access, grants, path)),
  }
}

test('each mix of rollouts answers as a model made of those releases alone would', async () => {
  const { admin, addRole, read } = await rollOut(NAMES)
  const nodes = ['adds.three', 'drops.two', 'drops.two.edit', 'moves.one', 'retitles.two']
  await addRole('clerk', { nodes })
  await admin.patch('/api/system/menus/adds.one', { enabled: false })
  await admin.patch('/api/system/menus/moves', { parent: 'retitles' })
  const { accessOf, lists } = await read()

  const models = new Set()
  for (let id = 1; id <= 100; id++) {
    const roles = [id % 5 === 0 ? 'admin' : 'clerk']
    const manifests = lists.apps.map((app) => manifestFor(app, id, []))
    const plain = compileAccess({ ...lists, nodes: nodesUnder(manifests, lists.nodes) })
    const access = accessOf({ id, roles })
    expect(answersOf(access, roles)).toEqual(answersOf(plain, roles))
    models.add(access)
  }
  expect(models.size).toBe(2 ** 4)
})

test('a release that changes only code leaves all its users on the live model', async () => {
  const { accessOf, access } = await (await rollOut(['same'])).read()
  for (let id = 1; id <= 10; id++) expect(accessOf({ id, roles: [] })).toBe(access)
})
