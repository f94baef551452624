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

export async function loadSnapshot(tx: Database, revision: number): Promise<Snapshot> {
  const apps = await loadApps(tx)
  const nodes = await loadNodes(tx, apps)
  const roles = await loadRoles(tx)
  const departments = await findDepartments(tx)
  const model = { apps, nodes, roles, departments }
  const access = compileAccess(model)
  const byKey = new Map(nodes.map((node) => [node.key, node]))
  const openPages = apps.map((app) => [app.name, openPagesOf(app, byKey)] as const)
  return {
    revision,
    access,
    accessOf: accessByUser(access, apps, nodes),
    apps: new Map(apps.map((app) => [app.name, app])),
    nodes: byKey,
    roles: new Map(roles.map((role) => [role.key, role])),
    departments: new Map(departments.map((department) => [department.id, department])),
    apiRules: apiRulesOf(model),
    openPages: new Map(openPages.filter(([, pages]) => pages.length > 0)),
    appHosts: await loadAppHosts(tx, apps),
  }
}
