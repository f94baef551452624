import { API_METHODS, NODE_TYPES, SCOPE_KINDS } from '@portico/shared/access'
import { APP_FORMATS, isPathPattern } from '@portico/shared/contract'
import { z } from 'zod'
import { LocalText } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

export const PathPattern = z.string().max(500).refine(isPathPattern, hint('menus.badPath'))

export const ApiRule = z
  .strictObject({ method: z.enum(API_METHODS), path: PathPattern })
  .meta({ id: 'ApiRule' })

export const OpenPage = z
  .object({
    path: z.string(),
    link: LocalText.optional().describe('The text of its link on the sign-in page'),
    calls: z.array(ApiRule).describe('What visitors may call'),
  })
  .meta({ id: 'OpenPage' })

export const App = z.object({
  name: z.string(),
  title: LocalText,
  format: z.enum(APP_FORMATS),
  version: z.string().nullable().describe('The live release'),
  staged: z
    .object({ version: z.string(), roles: z.array(z.string()), percent: z.int() })
    .nullable()
    .describe('The release that is being rolled out, and to whom'),
  rollbackTo: z
    .string()
    .nullable()
    .describe(
      'The release that a rollback would give everyone. Empty if it would take the first back',
    ),
  enabled: z.boolean(),
  entryUrl: z.string().nullable().describe('Set when it is hosted elsewhere'),
  apiUrl: z.string().nullable().describe('Where the gateway sends its API calls'),
  apiTimeout: z.int().nullable().describe('Seconds that its service has to begin a reply, or 25'),
  prefixes: z.array(z.string()).describe('Code prefixes that it owns beside its name'),
  props: z.record(z.string(), z.unknown()).describe('Values that its users’ browsers get'),
  lookups: z.boolean().describe('It may look up users and departments'),
  isolated: z
    .boolean()
    .describe('It runs on an origin of its own, and reaches only what is its own'),
  origin: z.string().nullable().describe('That origin, in place of the one from PORTICO_APP_URL'),
  apiPath: z.string().nullable().describe('The path on that origin that leads to the gateway'),
  css: z.string().nullable().describe('Added to a site’s page, such as to hide its own menu'),
  hashRouter: z.boolean().describe('A site or a classic app keeps its route after a #'),
  openPages: z.array(OpenPage).describe('Approved to need no sign-in, if the live release agrees'),
  backend: z
    .boolean()
    .describe('It calls the company’s back end as the user, and follows its menu'),
})

export type App = z.infer<typeof App>

export const Node = z.object({
  key: z.string(),
  type: z.enum(NODE_TYPES),
  app: z.string().nullable(),
  declared: z.boolean().describe('Made by a manifest, not by an admin'),
  dormant: z.boolean().describe('The live release does not declare it'),
  edited: z.array(z.string()).describe('The fields in which it differs from its manifest'),
  parent: z.string().nullable(),
  title: LocalText,
  icon: z.string().nullable(),
  order: z.int(),
  enabled: z.boolean(),
  hidden: z.boolean(),
  keepAlive: z.boolean(),
  pinned: z.boolean(),
  bare: z.boolean(),
  everyone: z.boolean(),
  code: z.string().nullable(),
  page: z.string().nullable(),
  widget: z.string().nullable(),
  slot: z.string().optional().describe('Where a widget shows, unless that is Home'),
  path: z.string().nullable(),
  query: z.record(z.string(), z.string()),
  url: z.string().nullable(),
  opens: z.string().nullable(),
  apiRules: z.array(ApiRule),
})

export type Node = z.infer<typeof Node>

export const ScopeKind = z.enum(SCOPE_KINDS)

export const Role = z.object({
  key: z.string(),
  name: z.string(),
  description: z.string(),
  enabled: z.boolean(),
  builtIn: z.boolean().describe('What it holds cannot change'),
  scope: ScopeKind,
  departmentIds: z.array(z.int()).describe('The departments of the “chosen” scope'),
  nodes: z.array(z.string()).describe('The keys of the nodes that it grants'),
  landing: z.string().nullable().describe('The key of the page to open after signing in'),
  secondFactor: z.boolean().describe('Whether its members must sign in with one'),
  assignableRoles: z.array(z.string()),
  grantableApps: z.array(z.string()),
})

export type Role = z.infer<typeof Role>

export const Department = z.object({
  id: z.int(),
  parentId: z.int().nullable(),
  name: z.string(),
  order: z.int(),
  enabled: z.boolean().describe('A disabled department takes no new users or departments'),
  externalId: z.string().nullable(),
})

export type Department = z.infer<typeof Department>
