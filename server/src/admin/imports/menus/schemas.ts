import { z } from 'zod'
import { Node } from '../../../access/model/schemas.ts'
import { line } from '../../../platform/schemas/fields.ts'
import { Findings, ImportQuery, Switch } from '../schemas.ts'

export const MenuImportQuery = ImportQuery.extend({
  app: line(32).describe('The app that the pages and codes will belong to'),
  moveCodes: Switch.describe('Move the codes that the app cannot own under its name'),
  update: Switch.describe('Update the nodes of an earlier import that differ from the file'),
})

export const UPDATED = [
  'title',
  'parent',
  'path',
  'url',
  'code',
  'enabled',
  'hidden',
  'keepAlive',
  'query',
  'page',
  'icon',
  'order',
] as const

const Value = z.union([
  z.string(),
  z.number(),
  z.boolean(),
  z.record(z.string(), z.string().optional()),
])

export const NodeChange = z
  .object({ field: z.enum(UPDATED), from: Value.nullable(), to: Value.nullable() })
  .meta({ id: 'ImportedChange' })

export const ImportedNode = Node.pick({
  key: true,
  type: true,
  app: true,
  parent: true,
  title: true,
  icon: true,
  order: true,
  enabled: true,
  hidden: true,
  keepAlive: true,
  code: true,
  page: true,
  path: true,
  query: true,
  url: true,
  dormant: true,
})
  .extend({
    row: z.int(),
    action: z.enum(['create', 'update', 'keep']),
    depth: z.int(),
    changes: z
      .array(NodeChange)
      .describe('What an update changes, or would. A parent goes by its title'),
  })
  .meta({ id: 'ImportedNode' })

export const MenuImport = Findings.extend({
  items: z.array(ImportedNode).describe('In menu order, as they are stored'),
  counts: z.object({ create: z.int(), update: z.int(), keep: z.int() }),
  differing: z.int().describe('The nodes that an update changes, or would'),
  deleted: z.int().describe('The rows that are left out as deleted, or as below a deleted one'),
  losses: z.array(z.string()).describe('In a dry run: who would lose what, as lines of text'),
  clashes: z.array(z.string()).describe('The prefixes of codes that the app cannot own'),
  newPrefixes: z.array(z.string()).describe('The prefixes that the import gives to the app'),
}).meta({ id: 'MenuImport' })

export type MenuImportQuery = z.infer<typeof MenuImportQuery>
export type NodeChange = z.infer<typeof NodeChange>
export type ImportedNode = z.infer<typeof ImportedNode>
export type MenuImport = z.infer<typeof MenuImport>
