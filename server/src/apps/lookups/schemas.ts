import { LOOKUP_PAGE_SIZE, type DepartmentEntry, type UserEntry } from '@portico/shared/contract'
import { z } from 'zod'
import { IdInUrl, optionalLine } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

export const Lookup = z.object({
  search: optionalLine(200).default('').describe('Part of a name. Finds only enabled records'),
  ids: z
    .string()
    .transform((text): unknown[] => text.split(',').filter(Boolean))
    .pipe(
      z.array(IdInUrl).max(LOOKUP_PAGE_SIZE, hint('lookups.tooMany', { max: LOOKUP_PAGE_SIZE })),
    )
    .optional()
    .describe('Separated by commas. Finds disabled records too'),
  page: z.coerce
    .number()
    .int()
    .min(1)
    .max(1_000_000)
    .default(1)
    .describe('The last is the first that is not full'),
})

const named = { id: z.int(), name: z.string(), enabled: z.boolean() }

export const UserEntries: z.ZodType<{ items: UserEntry[] }> = z.object({
  items: z.array(z.object({ ...named, username: z.string(), departmentId: z.int().nullable() })),
})

export const DepartmentEntries: z.ZodType<{ items: DepartmentEntry[] }> = z.object({
  items: z.array(z.object({ ...named, parentId: z.int().nullable(), above: z.array(z.string()) })),
})

export type Lookup = z.infer<typeof Lookup>
