import { SCOPE_KINDS } from '@portico/shared/access'
import { z } from 'zod'
import { Id, line, listOf, NodeKey, optionalLine, RoleKey, setOf } from '../http/fields.ts'

const ScopeKind = z.enum(SCOPE_KINDS)

export const Role = z
  .object({
    key: z.string(),
    name: z.string(),
    description: z.string(),
    enabled: z.boolean(),
    builtIn: z.boolean().describe('Only its name, description and landing page can change'),
    scope: ScopeKind,
    departmentIds: z.array(z.int()).describe('The departments of the “chosen” scope'),
    nodes: z.array(z.string()).describe('The keys of the nodes that it grants'),
    landing: z.string().nullable().describe('The key of the page to open after signing in'),
    assignableRoles: z.array(z.string()),
    grantableApps: z.array(z.string()),
  })
  .meta({ id: 'Role' })

export const RoleList = listOf(Role, 'RoleList')

export const RoleUpdate = z
  .strictObject({
    name: line(100),
    description: optionalLine(500),
    enabled: z.boolean(),
    scope: ScopeKind,
    departmentIds: setOf(Id, 20_000),
    nodes: setOf(NodeKey, 20_000).describe('Directories are skipped: they need no grant'),
    landing: NodeKey.nullable(),
    assignableRoles: setOf(RoleKey),
    grantableApps: setOf(line(32)),
  })
  .partial()
  .meta({ id: 'RoleUpdate' })

export const RoleCreate = RoleUpdate.extend({ key: RoleKey, name: line(100) }).meta({
  id: 'RoleCreate',
})

export type Role = z.infer<typeof Role>
export type RoleCreate = z.infer<typeof RoleCreate>
export type RoleUpdate = z.infer<typeof RoleUpdate>
