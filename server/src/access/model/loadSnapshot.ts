import { isDeepStrictEqual } from 'node:util'
import { apiRulesOf, compileAccess, type Access, type NodeRule } from '@portico/shared/access'
import type { OpenPage } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { accessByUser, type AccessOf } from './accessByUser.ts'
import { loadAppHosts, loadApps, type StoredApp } from './loadApps.ts'
import { departmentsIn } from './loadDepartments.ts'
import { nodesIn, type StoredNode } from './loadNodes.ts'
import { rolesIn } from './loadRoles.ts'
import { openPagesOf } from './openPagesOf.ts'
import { reload, type Key, type Source } from './reload.ts'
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

/** What of an earlier snapshot is no longer right: in each part, the items with these keys. */
export type Outdated = Partial<Record<Part, Key[] | 'all'>>

export const ALL_OUTDATED: Outdated = {
  apps: 'all',
  nodes: 'all',
  roles: 'all',
  departments: 'all',
}

/** The lists that a snapshot was made of. What is compiled from one is kept while it is shared. */
interface Model {
  apps: StoredApp[]
  nodes: StoredNode[]
  roles: Role[]
  departments: Department[]
}

/** Reads the model, or only what is outdated of an earlier one. */
export async function loadSnapshot(
  tx: Database,
  revision: number,
  earlier?: Snapshot,
  outdated = ALL_OUTDATED,
): Promise<Snapshot> {
  if (earlier && Object.keys(outdated).length === 0) return { ...earlier, revision }

  async function partOf<Id extends Key, Item>(
    source: Source<Item>,
    list: Item[] = [],
    byKey: ReadonlyMap<Id, Item> = new Map(),
    keys: Outdated[Part] = [],
  ): Promise<[Item[], ReadonlyMap<Id, Item>]> {
    const next = await reload(source, list, byKey, keys === 'all' ? undefined : keys)
    if (next === list) return [list, byKey]
    const items = new Map<Id, Item>()
    for (const item of next) items.set(source.keyOf(item) as Id, item)
    return [next, items]
  }

  const was = earlier?.lists
  const apps = was && !outdated.apps ? was.apps : await loadApps(tx)
  const staleNodes = was && outdatedNodes(was, apps, outdated.nodes)
  const [nodeList, nodes] = await partOf(
    nodesIn(tx, apps),
    was?.nodes,
    earlier?.nodes,
    staleNodes ?? 'all',
  )
  const [roleList, roles] = await partOf(rolesIn(tx), was?.roles, earlier?.roles, outdated.roles)
  const [departmentList, departments] = await partOf(
    departmentsIn(tx),
    was?.departments,
    earlier?.departments,
    outdated.departments,
  )
  const lists = { apps, nodes: nodeList, roles: roleList, departments: departmentList }
  const access = compileAccess(lists)
  const openPages = apps.map((app) => [app.name, openPagesOf(app, nodes)] as const)
  return {
    revision,
    lists,
    access,
    accessOf: accessByUser(access, apps, nodeList),
    apps: new Map(apps.map((app) => [app.name, app])),
    nodes,
    roles,
    departments,
    apiRules: apiRulesOf(lists),
    openPages: new Map(openPages.filter(([, pages]) => pages.length > 0)),
    appHosts: earlier && !outdated.apps ? earlier.appHosts : await loadAppHosts(tx, apps),
  }
}

/** A declared node also changes with its app's release, and when its parent comes or goes. */
function outdatedNodes(was: Model, apps: StoredApp[], written: Outdated[Part] = []): Key[] | 'all' {
  if (written === 'all' || (apps === was.apps && written.length === 0)) return written
  const [had, has] = [was.apps, apps].map(
    (all) => new Map(all.map((app) => [app.name, app.manifest])),
  )
  const names = [...was.apps, ...apps].map(({ name }) => name)
  const released = new Set<unknown>(
    names.filter((name) => !isDeepStrictEqual(had?.get(name), has?.get(name))),
  )
  const parents = new Set<unknown>([null, ...written])
  const others = was.nodes.filter(({ declared, type, app, defaults }) =>
    declared
      ? released.has(app) || parents.has(defaults.parent)
      : type === 'page' && released.has(app),
  )
  return [...written, ...others.map(({ key }) => key)]
}
