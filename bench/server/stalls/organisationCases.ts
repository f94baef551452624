import { ROLLING_NODES } from '../addRollouts.ts'
import { PASSWORD } from '../organisation.ts'
import { addDepartment, addLink, addRole, addUser, linkNamed, range } from './records.ts'
import type { Call, Case, Cases, Scene } from './scene.ts'

const ofNewUser =
  (bodyOf?: (scene: Scene) => object): Case =>
  async (scene) => ({ at: [(await addUser(scene)).id], body: bodyOf?.(scene) })

const renaming =
  (...at: (string | number)[]): Case =>
  ({ name }) => ({ at, body: { name }, note: 'a name' })

/** The write of `to`, after an admin has put the record back to `from`. */
function editing(
  route: 'roles/:key' | 'menus/:key' | 'departments/:id',
  from: object,
  to: Call,
): Case {
  return async ({ asAdmin }) => {
    await asAdmin(`PATCH /api/system/${route}`, { at: to.at, body: from })
    return to
  }
}

const FIRST_NODES = range(50, 2).map((n) => `node${n}`)

/** Users, roles, menus and departments. */
export const ORGANISATION_CASES: Cases = {
  'GET /api/system/users': [
    ...['', 'search=absent', 'role=staff', 'activated=false', 'departmentId=2'],
    ...['sort=department', 'sort=name&page=200&pageSize=500', 'role=staff&sort=-department'],
  ].map((query) => ({ query })),
  'POST /api/system/users': ({ name }) => ({
    body: { username: name, name, departmentId: 7, roles: ['staff', 'role7'], invite: true },
  }),
  async 'PATCH /api/system/users'({ asAdmin }) {
    const ids = range(500, 1000)
    await asAdmin('PATCH /api/system/users', { body: { ids, removeRoles: ['head'] } })
    return { body: { ids, addRoles: ['head'] } }
  },
  'GET /api/system/users/:id': { at: [100] },
  'PATCH /api/system/users/:id': [renaming(100), ofNewUser(() => ({ roles: ['staff', 'role7'] }))],
  'DELETE /api/system/users/:id': ofNewUser(),
  'DELETE /api/system/users/:id/lock': ofNewUser(),
  'PUT /api/system/users/:id/password': ofNewUser(() => ({ password: PASSWORD })),
  'DELETE /api/system/users/:id/second-factor': ofNewUser(),
  'GET /api/system/users/:id/sign-in': { at: [100] },
  'PUT /api/system/users/:id/sso': ofNewUser(({ name }) => ({ subject: name })),

  'GET /api/system/roles': [{ query: 'pageSize=500' }, { query: 'search=absent' }],
  'POST /api/system/roles': ({ name }) => ({ body: { key: name, name, nodes: FIRST_NODES } }),
  'GET /api/system/roles/:key': { at: ['role7'] },
  'PATCH /api/system/roles/:key': [
    renaming('role7'),
    editing(
      'roles/:key',
      { nodes: [] },
      { at: ['role2'], body: { nodes: FIRST_NODES }, note: 'grants' },
    ),
    editing(
      'roles/:key',
      { nodes: ROLLING_NODES },
      {
        at: ['staff'],
        body: { nodes: [...ROLLING_NODES, 'node4'] },
        note: 'a grant to all staff',
        isLarge: true,
      },
    ),
  ],
  'DELETE /api/system/roles/:key': async (scene) => ({ at: [await addRole(scene)] }),
  'POST /api/system/roles/:key/copy': ({ name }) => ({ at: ['role1'], body: { key: name, name } }),
  'POST /api/system/roles/:key/impact': { at: ['staff'], body: { scope: 'own' }, isLarge: true },

  'GET /api/system/menus': [{}, { query: 'search=absent' }],
  'POST /api/system/menus': ({ name }) => ({ body: linkNamed(name) }),
  'GET /api/system/menus/:key': { at: ['node7'] },
  'PATCH /api/system/menus/:key': [
    ({ name }) => ({ at: ['node7'], body: { title: { en: name } }, note: 'a title' }),
    editing(
      'menus/:key',
      { enabled: true },
      { at: ['node107'], body: { enabled: false }, note: 'off' },
    ),
    editing(
      'menus/:key',
      { everyone: false },
      {
        at: ['node7'],
        body: { everyone: true },
        note: 'for everyone',
        isLarge: true,
      },
    ),
  ],
  'DELETE /api/system/menus/:key': async (scene) => ({ at: [await addLink(scene)] }),
  'POST /api/system/menus/:key/move': async (scene) => ({
    at: [await addLink(scene)],
    body: { parent: 'node101' },
  }),

  'GET /api/system/departments': {},
  'POST /api/system/departments': ({ name }) => ({ body: { name, parentId: 7 } }),
  'GET /api/system/departments/:id': { at: [7] },
  'PATCH /api/system/departments/:id': renaming(8),
  'DELETE /api/system/departments/:id': async (scene) => ({ at: [await addDepartment(scene)] }),
  'POST /api/system/departments/:id/move': async (scene) => ({
    at: [await addDepartment(scene)],
    body: { parentId: 9 },
  }),
}
