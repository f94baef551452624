import { z } from 'zod'
import { Invitation, User, UserSearch } from '../../../organisation/users/schemas.ts'
import { SheetQuery } from '../../../platform/sheets/Sheet.ts'
import { Findings, ImportQuery, Switch } from '../schemas.ts'

export const UserImportQuery = ImportQuery.extend({
  update: Switch.describe('Update the users who exist already'),
  createDepartments: Switch.describe('Create the departments that do not exist yet'),
})

export const UserFilter = UserSearch.omit({ page: true, pageSize: true })

export const LinksQuery = UserFilter.extend({
  expected: z.coerce
    .number()
    .int()
    .optional()
    .describe('Refuses to make any other number of links'),
})

export const LinksImpact = z
  .object({
    links: z.int().describe('How many users would get one'),
    replaced: z.int().describe('Those of them whose earlier link has not expired'),
    disabled: z.int().describe('Those who would, if they were enabled'),
    activated: z.int().describe('Those who can sign in without one'),
  })
  .meta({ id: 'LinksImpact' })

export const UserExportQuery = UserFilter.extend(SheetQuery.shape)

const Values = User.pick({
  name: true,
  email: true,
  phone: true,
  enabled: true,
  roles: true,
  externalId: true,
}).extend({ department: z.string().nullable().describe('Its whole path') })

export const ImportedUser = User.pick({ username: true })
  .extend({
    ...Values.shape,
    row: z.int(),
    action: z.enum(['create', 'update', 'keep']),
    changes: z.array(z.string()).describe('The fields that an update changes'),
    before: Values.optional().describe('What an updated user had'),
  })
  .meta({ id: 'ImportedUser' })

export const UserImport = Findings.extend({
  items: z.array(ImportedUser).describe('The rows without an error, as they are stored'),
  counts: z.object({ create: z.int(), update: z.int(), keep: z.int() }),
  deleted: z.int().describe('The rows that the file marks as deleted. They add nobody'),
  losses: z
    .object({ access: z.int(), roles: z.int(), department: z.int(), own: z.boolean() })
    .describe('How many are disabled, lose a role or leave a department, and if the caller does'),
  newDepartments: z.array(z.string()),
  unsureDepartments: z
    .array(z.string())
    .describe('Names that may stand for several departments of the other system'),
  invitations: z.array(Invitation).describe('One for each new, enabled user who has no password'),
}).meta({ id: 'UserImport' })

export type UserImportQuery = z.infer<typeof UserImportQuery>
export type UserFilter = z.infer<typeof UserFilter>
export type UserExportQuery = z.infer<typeof UserExportQuery>
export type ImportedUser = z.infer<typeof ImportedUser>
export type UserImport = z.infer<typeof UserImport>
export type LinksQuery = z.infer<typeof LinksQuery>
export type LinksImpact = z.infer<typeof LinksImpact>
