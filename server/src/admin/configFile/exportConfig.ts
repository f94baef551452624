import { BLANK_SETTINGS, scopeOfCode } from '@portico/shared/access'
import { admit, type Actor } from '../../access/actors/admit.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { inMenuOrder } from '../../organisation/menus/inMenuOrder.ts'
import { mapInTurns } from '../../platform/time/inTurns.ts'
import { exportApps } from './apps.ts'
import { exportDepartments } from './departments.ts'
import { differingFrom } from './entries.ts'
import { exportRoles } from './roles.ts'
import type { Config, NodeEntry } from './schemas.ts'

/** The sections that the actor may list. Portals that are alike give the same document. */
export async function exportConfig({ snapshot, grants, user }: Actor): Promise<Config> {
  const lists = (resource: string) =>
    scopeOfCode(snapshot.access, grants, `system:${resource}:list`, user.departmentId)
  return {
    version: 1,
    apps: lists('app') && exportApps(snapshot),
    departments:
      lists('department') &&
      (await exportDepartments(admit(snapshot, user, ['system:department:list']))),
    menus: lists('menu') && (await exportMenus(snapshot)),
    roles: lists('role') && (await exportRoles(snapshot)),
  }
}

/** An admin's edits stay apart from a manifest's defaults, as they do in the database. */
function exportMenus(snapshot: Snapshot): Promise<NodeEntry[]> {
  return mapInTurns(inMenuOrder(snapshot), (node) => {
    const { key, type, app, widget, declaration, defaults } = node
    // As 0.1.0 wrote it, which a portal where the page is not for everyone takes with a warning.
    const code = node.everyone ? null : node.code
    const entry = { key, type, ...(app && { app }), ...differingFrom(defaults, { ...node, code }) }
    if (declaration === null) return entry

    const { order, ...settings } = differingFrom(BLANK_SETTINGS, defaults)
    const [, name = key] = declaration.split(' ')
    const declared = { as: name, ...(widget && { widget }), ...settings }
    // An app's place among the others comes from no manifest, and differs between portals.
    if (defaults.parent === null) return { ...entry, order: node.order, declared }
    return { ...entry, declared: { ...declared, ...(order && { order }) } }
  })
}
