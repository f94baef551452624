import { NODE_TYPES } from '@portico/shared/access'
import { z } from 'zod'
import { Values } from '../../access/audit/entries/schemas.ts'
import { AppCreate } from '../../apps/registry/schemas.ts'
import { DepartmentUpdate } from '../../organisation/departments/schemas.ts'
import { NodeUpdate } from '../../organisation/menus/schemas.ts'
import { RoleUpdate } from '../../organisation/roles/schemas.ts'
import { line, NodeKey, RoleKey } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

const MAX_ENTRIES = 50_000
const TOO_MANY = hint('config.tooMany', { max: MAX_ENTRIES.toLocaleString('en') })
/** The checks of each new app read all the others. */
const MAX_APPS = 1000

const DepartmentPath = z.array(line(100)).min(1).max(64).describe('Names, from the top down')

const AppEntry = z.strictObject(AppCreate.shape)

const DepartmentEntry = z
  .strictObject({
    path: DepartmentPath,
    ...DepartmentUpdate.pick({ externalId: true, order: true, enabled: true }).shape,
  })
  .describe('Known by its external id, which lets it move or be renamed, or else by its path')

const Declared = z
  .strictObject({
    as: NodeKey.describe('Its name in the manifest'),
    widget: line(64).optional(),
    ...NodeUpdate.pick({ parent: true, title: true, icon: true, order: true, hidden: true }).shape,
    ...NodeUpdate.pick({ keepAlive: true, bare: true, code: true, page: true, path: true }).shape,
  })
  .describe('What a manifest says of it, for a portal that does not have that release yet')

const NodeEntry = z.strictObject({
  key: NodeKey,
  type: z.enum(NODE_TYPES).optional().describe('Required for a node that does not exist yet'),
  app: line(32).optional(),
  ...NodeUpdate.shape,
  declared: Declared.optional(),
})

const RoleEntry = z.strictObject({
  key: RoleKey,
  ...RoleUpdate.omit({ departmentIds: true }).shape,
  name: line(100),
  departments: z.array(DepartmentPath).max(20_000).optional(),
})

export const ENTRIES = {
  apps: AppEntry,
  departments: DepartmentEntry,
  menus: NodeEntry,
  roles: RoleEntry,
}

/** The schema of a file, with each kind of entry passed through `wrap`. */
export function configOf(
  wrap: <Entry extends z.ZodType>(entry: Entry) => Entry = (entry) => entry,
) {
  return z
    .strictObject({
      $schema: z.string().optional(),
      version: z.literal(1, hint('config.version')),
      apps: z.array(wrap(AppEntry)).max(MAX_APPS).optional(),
      departments: z.array(wrap(DepartmentEntry)).max(MAX_ENTRIES, TOO_MANY).optional(),
      menus: z.array(wrap(NodeEntry)).max(MAX_ENTRIES, TOO_MANY).optional(),
      roles: z.array(wrap(RoleEntry)).max(MAX_ENTRIES, TOO_MANY).optional(),
    })
    .describe('An entry describes its record whole: a field that is left out takes its default.')
}

export const Config = configOf()

export const ApplyOptions = z.strictObject({
  dryRun: z.stringbool().default(false),
  prune: z.stringbool().default(false).describe('Delete what the file’s sections leave out'),
})

export const ConfigReport = z
  .object({
    changes: z.array(
      z.object({ action: z.string(), target: z.string(), before: Values, after: Values }),
    ),
    warnings: z.array(z.string()),
  })
  .meta({ id: 'ConfigReport' })

export type Config = z.infer<typeof Config>
export type AppEntry = z.infer<typeof AppEntry>
export type DepartmentEntry = z.infer<typeof DepartmentEntry>
export type NodeEntry = z.infer<typeof NodeEntry>
export type RoleEntry = z.infer<typeof RoleEntry>
export type ApplyOptions = z.infer<typeof ApplyOptions>
export type ConfigReport = z.infer<typeof ConfigReport>
