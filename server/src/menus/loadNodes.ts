import type { NodeSettings } from '@portico/shared/access'
import type { StoredApp } from '../apps/loadApps.ts'
import type { Database } from '../database/tables.ts'
import { BLANK_SETTINGS } from './blankSettings.ts'
import { declarationsOf } from './declarationsOf.ts'
import type { Node } from './schemas.ts'

export interface StoredNode extends Node {
  declaration: string | null
  defaults: NodeSettings
}

/** Every node with its edits applied, as the given apps' releases see it. */
export async function loadNodes(db: Database, apps: StoredApp[]): Promise<StoredNode[]> {
  const manifests = apps.map(({ manifest }) => manifest)
  const declarations = new Set(manifests.flatMap(declarationsOf).map(({ id }) => id))
  const pages = new Set(manifests.flatMap((m) => m.pages.map(({ key }) => `${m.name}/${key}`)))

  const rows = await db.selectFrom('nodes').selectAll().execute()
  return rows.map(({ key, type, app, widget, declaration, ...stored }) => {
    const defaults: NodeSettings = { ...BLANK_SETTINGS, ...JSON.parse(stored.defaults) }
    const edits: Partial<NodeSettings> = JSON.parse(stored.edits)
    const settings = { ...defaults, ...edits }
    const declared = declaration !== null
    const dormant =
      (declared && !declarations.has(declaration)) ||
      (type === 'page' && !pages.has(`${app}/${settings.page}`))
    const edited = declared ? Object.keys(edits) : []
    return { ...settings, key, type, app, widget, declaration, declared, dormant, edited, defaults }
  })
}
