import { BLANK_SETTINGS, byKey, indexOf, type NodeSettings } from '@portico/shared/access'
import type { Manifest } from '@portico/shared/contract'
import type { Database } from '../../platform/database/tables.ts'
import { declarationsOf, type Declaration } from './declarationsOf.ts'
import type { StoredApp } from './loadApps.ts'
import type { Source } from './reload.ts'
import type { Node } from './schemas.ts'

interface NodeRow extends Pick<Node, 'key' | 'type' | 'app' | 'widget'> {
  declaration: string | null
  defaults: NodeSettings
  edits: Partial<NodeSettings>
}

export type StoredNode = Node & NodeRow

/** The nodes with their edits applied, as the given apps' live releases see them. */
export function nodesIn(db: Database, apps: StoredApp[]): Source<StoredNode> {
  const all = db.selectFrom('nodes').selectAll().orderBy('key')
  const declared = db
    .selectFrom('nodes')
    .select(['key', 'declaration'])
    .where('declaration', '>', '')
  let resolve: Resolve | undefined
  return {
    column: 'key',
    keyOf: ({ key }) => key,
    async read(where, limit) {
      resolve ??= resolverOf(
        apps.map(({ manifest }) => manifest),
        await declared.execute(),
      )
      const rows = (await all.where(where).limit(limit).execute()).map((row) => ({
        ...row,
        defaults: { ...BLANK_SETTINGS, ...JSON.parse(row.defaults) },
        edits: JSON.parse(row.edits),
      }))
      return rows.map(resolve)
    },
  }
}

/** Nodes by key. A list shares its indexes with the one before, so no write builds a new map. */
export interface NodeMap extends Pick<ReadonlyMap<string, StoredNode>, 'get' | 'has' | 'values'> {
  /** An app's own, without what was imported for it. */
  of(app: string): readonly StoredNode[]
  /** Those of them about which its release decides something. */
  releasedBy(app: string): readonly StoredNode[]
  /** The declared ones that their manifest puts in this node. */
  declaredIn(parent: string | null): readonly StoredNode[]
}

const byApp = ({ app }: StoredNode) => app
const byRelease = ({ app, declared, type }: StoredNode) => (declared || type === 'page') && app
const byDeclaredParent = ({ declared, defaults }: StoredNode) => declared && defaults.parent

export function nodeMapOf(list: StoredNode[]): NodeMap {
  const lookup = indexOf(list)
  const keyed = lookup(byKey)
  const get = (key: string) => keyed.get(key)?.[0]
  return {
    get,
    has: (key) => get(key) !== undefined,
    values: () => list.values(),
    of: (app) => lookup(byApp).get(app) ?? [],
    releasedBy: (app) => lookup(byRelease).get(app) ?? [],
    declaredIn: (parent) => lookup(byDeclaredParent).get(parent) ?? [],
  }
}

/** The nodes for a user of these releases, which decide their defaults and which are dormant. */
export function nodesUnder(manifests: Manifest[], rows: readonly NodeRow[]): StoredNode[] {
  return rows.map(resolverOf(manifests, rows))
}

type Resolve = (row: NodeRow) => StoredNode

function resolverOf(
  manifests: Manifest[],
  all: readonly Pick<NodeRow, 'key' | 'declaration'>[],
): Resolve {
  const declarations = new Map(manifests.flatMap(declarationsOf).map((d) => [d.id, d]))
  const pages = new Set(manifests.flatMap((m) => m.pages.map(({ key }) => `${m.name}/${key}`)))
  const keys = new Map(all.map((row) => [declarations.get(row.declaration ?? '')?.name, row.key]))

  function defaultsOf({ settings }: Declaration, { order }: NodeSettings): NodeSettings {
    const parent = (settings.parent && keys.get(settings.parent)) ?? null
    return { ...BLANK_SETTINGS, order, ...settings, icon: settings.icon ?? null, parent }
  }

  return (row) => {
    const declaration = declarations.get(row.declaration ?? '')
    const defaults = declaration ? defaultsOf(declaration, row.defaults) : row.defaults
    const edits = keepingCode(row.edits, defaults)
    const settings = { ...defaults, ...edits }
    const declared = row.declaration !== null
    const dormant =
      (declared && !declaration) ||
      (row.type === 'page' && !pages.has(`${row.app}/${settings.page}`))
    const edited = declared ? Object.keys(edits) : []
    const slot = declaration?.slot
    return { ...row, ...settings, slot, declared, dormant, edited, defaults, edits }
  }
}

/**
 * An app checks the code that it declares, so without it the page fails for all. The data of
 * 0.1.0 can erase one, to make room for `everyone`. That stays, or users would lose the page.
 */
function keepingCode(edits: NodeRow['edits'], defaults: NodeSettings): NodeRow['edits'] {
  if (edits.code !== null || !defaults.code) return edits
  const { code, ...others } = edits
  return others
}
