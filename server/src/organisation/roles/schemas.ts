import { z } from 'zod'
import { ScopeKind, Role } from '../../access/model/schemas.ts'
import { VERSION_IN_EDIT, VERSION_IN_REPLY, versioning } from '../../platform/records/versioning.ts'
import {
  Id,
  line,
  listOf,
  NodeKey,
  optionalLine,
  RoleKey,
  setOf,
} from '../../platform/schemas/fields.ts'

export const VersionedRole = Role.extend(VERSION_IN_REPLY).meta({ id: 'Role' })

export const RoleList = listOf(VersionedRole, 'RoleList')

export const RoleUpdate = z
  .strictObject({
    name: line(100),
    description: optionalLine(500),
    enabled: z.boolean(),
    scope: ScopeKind,
    departmentIds: setOf(Id, 20_000),
    nodes: setOf(NodeKey, 20_000).describe('Directories are skipped: they need no grant'),
    landing: NodeKey.nullable(),
    secondFactor: z.boolean(),
    assignableRoles: setOf(RoleKey),
    grantableApps: setOf(line(32)),
  })
  .partial()

export const RoleEdit = RoleUpdate.extend(VERSION_IN_EDIT).meta({ id: 'RoleUpdate' })

export const roleVersions = versioning(RoleUpdate)

export const RoleCreate = RoleUpdate.extend({ key: RoleKey, name: line(100) }).meta({
  id: 'RoleCreate',
})

const NodeImpact = z
  .object({
    key: z.string(),
    code: z.string().nullable(),
    people: z.int().describe('The members who gain or lose it, and have it from no other role'),
  })
  .meta({ id: 'NodeImpact' })

export const RoleImpact = z
  .object({
    added: z.array(NodeImpact),
    removed: z.array(NodeImpact),
    members: z.int().describe('The enabled ones'),
    rescoped: z.int().describe('The members who reach other rows with a code that they keep'),
    affected: z.int().describe('The members for whom any of this changes something'),
    partial: z.boolean().optional().describe('Only members in the caller’s scope are counted'),
  })
  .meta({ id: 'RoleImpact' })

export type RoleCreate = z.infer<typeof RoleCreate>
export type RoleUpdate = z.infer<typeof RoleUpdate>
