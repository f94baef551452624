import { findEscalation, NOBODY } from '@portico/shared/access'
import type { Actor, SystemCode } from '../../access/actors/admit.ts'
import { findDepartments } from '../../access/model/loadDepartments.ts'
import { inMenuOrder } from '../../organisation/menus/inMenuOrder.ts'
import { countUsers, inOrder, matchingUsers } from '../../organisation/users/queries.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { sendList } from '../../platform/http/serializeReplies.ts'
import { whole } from '../../platform/records/lists.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import {
  AppOptions,
  MarkedApps,
  DepartmentOptions,
  NodeOptions,
  RoleOptions,
  UserLookup,
  UserOptions,
} from './schemas.ts'

const EXPLAIN = 'system:access:explain'
const MAX_USERS = 20

/** The codes of the pages whose filters and forms offer a choice. The Explain page offers all. */
function pagesOf(...resources: ('user' | 'role' | 'menu' | 'department' | 'app')[]): SystemCode[] {
  const actions = ['list', 'add', 'edit'] as const
  const codes = resources.flatMap((name) =>
    actions.map((action) => `system:${name}:${action}` as const),
  )
  return [...codes, EXPLAIN]
}

/** What one page's pickers need of another's records, without the right to open that page. */
export const optionRoutes: Routes = async (app) => {
  app.get(
    '/options/roles',
    {
      config: { permission: [...pagesOf('user', 'role'), 'system:app:publish'] },
      schema: { response: { 200: RoleOptions } },
    },
    async ({ actor }) => {
      const { roles } = actor.snapshot.lists
      return whole(
        await mapInTurns(roles, (role) => ({ ...role, assignable: mayAssign(actor, role.key) })),
      )
    },
  )

  app.get(
    '/options/users',
    {
      config: { permission: ['system:user:list', EXPLAIN] },
      schema: { querystring: UserLookup, response: { 200: UserOptions } },
    },
    async ({ actor, query: { search, id } }) => {
      const matching = matchingUsers(app.services.db, actor, { search })
      const users = id ? matching.where('id', '=', id) : matching
      const first = inOrder(users, 'name').select(['id', 'username', 'name']).limit(MAX_USERS)
      return { items: await first.execute(), total: await countUsers(actor, users) }
    },
  )

  app.get(
    '/options/departments',
    {
      config: { permission: pagesOf('user', 'role', 'department') },
      schema: { response: { 200: DepartmentOptions } },
    },
    async ({ actor }) => whole(await findDepartments(app.services.db, actor.reach)),
  )

  app.get(
    '/options/nodes',
    { config: { permission: pagesOf('role', 'menu') }, schema: { response: { 200: NodeOptions } } },
    async ({ actor: { snapshot, grants } }, reply) => {
      const delegated = new Set<string | null>(grants.roles.flatMap((role) => role.grantableApps))
      return sendList(reply, whole(inMenuOrder(snapshot)), (node) => ({
        ...node,
        grantable:
          !snapshot.apps.get(node.app ?? '')?.backend &&
          (grants.admin || grants.nodes.has(node.key) || delegated.has(node.app)),
      }))
    },
  )

  app.get(
    '/options/apps',
    { config: { permission: pagesOf('role', 'menu') }, schema: { response: { 200: AppOptions } } },
    async ({ actor }) => {
      const unmarked = [...actor.snapshot.apps.values()].filter(({ backend }) => !backend)
      const apps = unmarked.map(({ name, title, manifest }) => ({
        name,
        title,
        pages: manifest.pages.map((page) => ({ ...page, code: page.code ?? null })),
        codes: [
          ...manifest.pages.flatMap((page) => [page, ...page.actions]),
          ...manifest.widgets,
        ].flatMap(({ code, title }) => (code ? { code, title } : [])),
      }))
      return whole(apps)
    },
  )

  app.get(
    '/options/marked-apps',
    {
      config: { permission: pagesOf('role', 'menu', 'app') },
      schema: { response: { 200: MarkedApps } },
    },
    async ({ actor }) => {
      const old = app.services.settings.backend?.app
      const marked = [...actor.snapshot.apps.values()].filter(({ backend }) => backend)
      return whole(marked.map(({ name }) => ({ name, old: name === old })))
    },
  )
}

/** A hint: whether the scope fits also depends on the department of whoever gets the role. */
function mayAssign({ snapshot: { access }, user }: Actor, role: string): boolean {
  const changes = [{ before: NOBODY, after: { enabled: true, roles: [role] } }]
  return findEscalation({ before: access, after: access, actor: user, changes }) === undefined
}
