import { isDeepStrictEqual } from 'node:util'
import {
  apiRulesOf,
  compileAccess,
  derive,
  type Access,
  type NodeRule,
} from '@portico/shared/access'
import type { OpenPage } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { accessByUser, type AccessOf } from './accessByUser.ts'
import { loadAppHosts, loadApps, type StoredApp } from './loadApps.ts'
import { departmentsIn } from './loadDepartments.ts'
import { nodeMapOf, nodesIn, type NodeMap, type StoredNode } from './loadNodes.ts'
import { rolesIn } from './loadRoles.ts'
import { openPagesOf } from './openPagesOf.ts'
import { reload, type Key } from './reload.ts'
import type { Department, Role } from './schemas.ts'

/** Everything but the users, as of one revision. It never changes: a write makes a new one. */
export interface Snapshot {
  revision: number
  lists: Model
  /** Under the live releases. */
  access: Access
  accessOf: AccessOf
  apps: ReadonlyMap<string, StoredApp>
  nodes: NodeMap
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

type Earlier = Pick<Snapshot, 'lists' | 'apps' | 'nodes' | 'roles' | 'departments' | 'appHosts'>

const NOTHING: Earlier = {
  lists: { apps: [], nodes: [], roles: [], departments: [] },
  apps: new Map(),
  nodes: nodeMapOf([]),
  roles: new Map(),
  departments: new Map(),
  appHosts: new Map(),
}

/** Reads the model, or only what is outdated of an earlier one. */
export async function loadSnapshot(
  tx: Database,
  revision: number,
  earlier?: Snapshot,
  outdated = ALL_OUTDATED,
): Promise<Snapshot> {
  if (earlier && Object.keys(outdated).length === 0) return { ...earlier, revision }
  const was = earlier ?? NOTHING
  const had = was.lists
  const apps = outdated.apps ? await loadApps(tx) : had.apps
  const stale = outdatedNodes(was, apps, outdated.nodes)
  const nodes = derive(had.nodes, await reload(nodesIn(tx, apps), had.nodes, was.nodes, stale))
  const nodeMap = nodes === had.nodes ? was.nodes : nodeMapOf(nodes)
  const roles = await reload(rolesIn(tx, nodeMap), had.roles, was.roles, outdated.roles)
  const departments = await reload(
    departmentsIn(tx),
    had.departments,
    was.departments,
    outdated.departments,
  )
  const lists = { apps, nodes, roles, departments }
  const access = compileAccess(lists)
  const openPages = apps.map((app) => [app.name, openPagesOf(app, nodeMap)] as const)
  return {
    revision,
    lists,
    access,
    accessOf: accessByUser(access, apps, nodes),
    apps: mapOf(apps, 'name'),
    nodes: nodeMap,
    roles: roles === had.roles ? was.roles : mapOf(roles, 'key'),
    departments: departments === had.departments ? was.departments : mapOf(departments, 'id'),
    apiRules: apiRulesOf(lists),
    openPages: new Map(openPages.filter(([, pages]) => pages.length > 0)),
    appHosts: outdated.apps ? await loadAppHosts(tx, apps) : was.appHosts,
  }
}

function mapOf<Item, Field extends keyof Item>(
  items: Item[],
  field: Field,
): Map<Item[Field], Item> {
  const map = new Map<Item[Field], Item>()
  for (const item of items) map.set(item[field], item)
  return map
}

/** A declared node also changes with its app's release, and when its parent comes or goes. */
function outdatedNodes(
  was: Earlier,
  apps: StoredApp[],
  written: Outdated[Part] = [],
): Key[] | 'all' {
  if (written === 'all') return written
  const released = apps.filter(
    ({ name, manifest }) => !isDeepStrictEqual(manifest, was.apps.get(name)?.manifest),
  )
  const parents = written.length > 0 ? [null, ...written.map(String)] : []
  const others = [
    ...released.flatMap(({ name }) => was.nodes.releasedBy(name)),
    ...parents.flatMap((parent) => was.nodes.declaredIn(parent)),
  ]
  return [...written, ...others.map(({ key }) => key)]
}
