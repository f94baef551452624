import { z } from 'zod'
import { VERSION_IN_EDIT, VERSION_IN_REPLY, versioning } from '../../platform/records/versioning.ts'
import {
  ExternalId,
  Id,
  IdInUrl,
  line,
  listOf,
  PagedSearch,
  RoleKey,
  setOf,
} from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

export const Password = z
  .string()
  .min(8, hint('users.passwordShort'))
  .max(128, hint('users.passwordLong'))

export const Invitation = z
  .object({
    username: z.string(),
    name: z.string(),
    email: z.string().nullable(),
    url: z.string().describe('The activation link. It is shown only this once'),
    expiresAt: z.string(),
  })
  .meta({ id: 'Invitation' })

export const InvitationList = listOf(Invitation, 'InvitationList')

export const User = z.object({
  id: z.int(),
  username: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  enabled: z.boolean(),
  departmentId: z.int().nullable(),
  departmentName: z.string().nullable(),
  roles: z.array(z.string()),
  externalId: z.string().nullable(),
  lockedUntil: z
    .string()
    .nullable()
    .describe('Until then, sign-ins from where it failed must wait'),
  createdAt: z.string(),
  backend: z.boolean().describe('The company’s back end has their username, name and password'),
  awaitsActivation: z
    .object({ linkExpiresAt: z.string().nullable() })
    .optional()
    .describe('Only in the list, for a user who has no way to sign in yet'),
  invitation: Invitation.optional().describe('Only in the answer to an addition with `invite`'),
})

export const VersionedUser = User.extend(VERSION_IN_REPLY).meta({ id: 'User' })

export const UserList = listOf(VersionedUser, 'UserList')

const USER_SORTS = ['name', 'username', 'department', 'enabled', 'createdAt'] as const

export const UserSearch = PagedSearch.extend({
  departmentId: IdInUrl.optional().describe('This department and those below it'),
  role: RoleKey.optional(),
  activated: z.stringbool().optional().describe('Whether they have a way to sign in'),
  ids: z
    .string()
    .regex(/^\d{1,9}(,\d{1,9}){0,499}$/, hint('users.badIds'))
    .optional()
    .describe('Only these users: up to 500 ids, with commas between them'),
  sort: z
    .enum(USER_SORTS.flatMap((field) => [field, `-${field}` as const]))
    .optional()
    .describe('With “-” in front, from last to first'),
})

export const UserUpdate = z
  .strictObject({
    name: line(100),
    email: z.email(hint('users.badEmail')).max(254).nullable(),
    phone: line(50).nullable(),
    enabled: z.boolean(),
    departmentId: Id.nullable(),
    roles: setOf(RoleKey),
    externalId: ExternalId,
  })
  .partial()

export const UserEdit = UserUpdate.extend(VERSION_IN_EDIT).meta({ id: 'UserUpdate' })

export const userVersions = versioning(UserUpdate)

export const UserCreate = UserUpdate.extend({
  username: z.string().regex(/^[A-Za-z0-9][\w.@-]{1,63}$/, hint('users.badUsername')),
  name: line(100),
  password: Password.optional().describe(
    'Good for one sign-in. Without it, they cannot sign in yet',
  ),
  invite: z.boolean().optional().describe('Without a password, make an activation link'),
}).meta({ id: 'UserCreate' })

export const UsersUpdate = UserUpdate.pick({ enabled: true, departmentId: true })
  .extend({
    ids: setOf(Id, 500).min(1, hint('users.noneChosen')),
    addRoles: setOf(RoleKey).optional(),
    removeRoles: setOf(RoleKey).optional(),
  })
  .meta({ id: 'UsersUpdate' })

export const PasswordReset = z.strictObject({ password: Password }).meta({ id: 'PasswordReset' })

export type User = z.infer<typeof User>
export type UserSearch = z.infer<typeof UserSearch>
export type UserCreate = z.infer<typeof UserCreate>
export type UserUpdate = z.infer<typeof UserUpdate>
export type UsersUpdate = z.infer<typeof UsersUpdate>
export type Invitation = z.infer<typeof Invitation>
