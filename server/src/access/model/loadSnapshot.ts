import { apiRulesOf, compileAccess, type Access, type NodeRule } from '@portico/shared/access'
import type { OpenPage } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { accessByUser, type AccessOf } from './accessByUser.ts'
import { loadAppHosts, loadApps, type StoredApp } from './loadApps.ts'
import { findDepartments } from './loadDepartments.ts'
import { loadNodes, type StoredNode } from './loadNodes.ts'
import { loadRoles } from './loadRoles.ts'
import { openPagesOf } from './openPagesOf.ts'
import type { Department, Role } from './schemas.ts'

/** Everything but the users, as of one revision. It never changes: a write makes a new one. */
export interface Snapshot {
  revision: number
  lists: Model
  /** Under the live releases. */
  access: Access
  accessOf: AccessOf
  apps: ReadonlyMap<string, StoredApp>
  nodes: ReadonlyMap<string, StoredNode>
  roles: ReadonlyMap<string, Role>
  departments: ReadonlyMap<number, Department>
  apiRules: ReadonlyMap<string, NodeRule[]>
  /** By app. It lists only those that have some, and their live releases' files are public. */
  openPages: ReadonlyMap<string, OpenPage[]>
  /** Each host that an app's `origin` has ever named, and the app that has it now. */
  appHosts: ReadonlyMap<string, string | undefined>
}

export type Part = 'apps' | 'nodes' | 'roles' | 'departments'

/** What of an earlier snapshot is no longer right. */
export interface Outdated {
  parts: readonly Part[]
  /** Of the roles, only this one has changed. */
  role?: string | undefined
}

type Earlier = Outdated & { snapshot: Snapshot }

/** The lists that a snapshot was made of. What is compiled from one is kept while it is shared. */
interface Model {
  apps: StoredApp[]
  nodes: StoredNode[]
  roles: Role[]
  departments: Department[]
}

export async function loadSnapshot(
  tx: Database,
  revision: number,
  outdated?: Earlier,
): Promise<Snapshot> {
  if (outdated?.parts.length === 0) return { ...outdated.snapshot, revision }
  /** The earlier snapshot, if these parts of it are still right. */
  const keeping = (...parts: Part[]): Snapshot | undefined =>
    parts.some((part) => outdated?.parts.includes(part)) ? undefined : outdated?.snapshot

  const apps = keeping('apps')?.lists.apps ?? (await loadApps(tx))
  const nodes = keeping('apps', 'nodes')?.lists.nodes ?? (await loadNodes(tx, apps))
  const roles = keeping('roles')?.lists.roles ?? (await rolesOf(tx, outdated))
  const departments = keeping('departments')?.lists.departments ?? (await findDepartments(tx))
  const lists = { apps, nodes, roles, departments }
  const access = compileAccess(lists)
  const byKey = keeping('apps', 'nodes')?.nodes ?? new Map(nodes.map((node) => [node.key, node]))
  const openPages = apps.map((app) => [app.name, openPagesOf(app, byKey)] as const)
  return {
    revision,
    lists,
    access,
    accessOf: accessByUser(access, apps, nodes),
    apps: new Map(apps.map((app) => [app.name, app])),
    nodes: byKey,
    roles: keeping('roles')?.roles ?? new Map(roles.map((role) => [role.key, role])),
    departments:
      keeping('departments')?.departments ?? new Map(departments.map((one) => [one.id, one])),
    apiRules: apiRulesOf(lists),
    openPages: new Map(openPages.filter(([, pages]) => pages.length > 0)),
    appHosts: await loadAppHosts(tx, apps),
  }
}

async function rolesOf(tx: Database, outdated: Earlier | undefined): Promise<Role[]> {
  const key = outdated?.role
  if (!key || !outdated.snapshot.roles.has(key)) return loadRoles(tx)
  const changed = await loadRoles(tx, key)
  return outdated.snapshot.lists.roles.flatMap((role) => (role.key === key ? changed : role))
}
