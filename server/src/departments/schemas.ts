import { z } from 'zod'
import { ExternalId, Id, line, listOf, Order } from '../http/fields.ts'

export const Department = z
  .object({
    id: z.int(),
    parentId: z.int().nullable(),
    name: z.string(),
    order: z.int(),
    enabled: z.boolean().describe('A disabled department takes no new users or departments'),
    externalId: z.string().nullable(),
  })
  .meta({ id: 'Department' })

export const DepartmentList = listOf(Department, 'DepartmentList')

export const DepartmentUpdate = z
  .strictObject({
    parentId: Id.nullable(),
    name: line(100),
    order: Order,
    enabled: z.boolean(),
    externalId: ExternalId,
  })
  .partial()
  .meta({ id: 'DepartmentUpdate' })

export const DepartmentCreate = DepartmentUpdate.extend({ name: line(100) }).meta({
  id: 'DepartmentCreate',
})

export type Department = z.infer<typeof Department>
export type DepartmentCreate = z.infer<typeof DepartmentCreate>
export type DepartmentUpdate = z.infer<typeof DepartmentUpdate>
