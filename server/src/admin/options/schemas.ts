import { z } from 'zod'
import { Department, Node } from '../../access/model/schemas.ts'
import { User } from '../../organisation/users/schemas.ts'
import { IdInUrl, listOf, LocalText, Search } from '../../platform/schemas/fields.ts'

const RoleOption = z
  .object({
    key: z.string(),
    name: z.string(),
    enabled: z.boolean(),
    secondFactor: z.boolean(),
    assignable: z.boolean().describe('The caller holds all that it grants, or was delegated it'),
  })
  .meta({ id: 'RoleOption' })

const DepartmentOption = Department.omit({ externalId: true }).meta({ id: 'DepartmentOption' })

const NodeOption = Node.pick({
  key: true,
  type: true,
  app: true,
  parent: true,
  title: true,
  code: true,
  path: true,
  slot: true,
  enabled: true,
  hidden: true,
  everyone: true,
  dormant: true,
})
  .extend({ grantable: z.boolean().describe('The caller holds it, or was delegated its app') })
  .meta({ id: 'NodeOption' })

const PageOption = z
  .object({ key: z.string(), title: LocalText, path: z.string(), code: z.string().nullable() })
  .meta({ id: 'PageOption' })

const CodeOption = z.object({ code: z.string(), title: LocalText }).meta({ id: 'CodeOption' })

const UserOption = User.pick({ id: true, username: true, name: true }).meta({ id: 'UserOption' })

const AppOption = z
  .object({
    name: z.string(),
    title: LocalText,
    pages: z.array(PageOption),
    codes: z.array(CodeOption),
  })
  .meta({ id: 'AppOption' })

const MarkedApp = z
  .object({ name: z.string(), old: z.boolean().describe('PORTICO_BACKEND_APP names it') })
  .meta({ id: 'MarkedApp' })

export const MarkedApps = listOf(MarkedApp, 'MarkedApps')
export const RoleOptions = listOf(RoleOption, 'RoleOptions')
export const DepartmentOptions = listOf(DepartmentOption, 'DepartmentOptions')
export const NodeOptions = listOf(NodeOption, 'NodeOptions')
export const AppOptions = listOf(AppOption, 'AppOptions')
export const UserOptions = listOf(UserOption, 'UserOptions')

export const UserLookup = Search.pick({ search: true }).extend({ id: IdInUrl.optional() })
