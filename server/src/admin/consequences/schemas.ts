import { z } from 'zod'
import { optionalLine } from '../../platform/schemas/fields.ts'
import { ACTS } from './acts.ts'

export const Intent = z
  .strictObject({
    act: z.enum(Object.keys(ACTS) as (keyof typeof ACTS)[]),
    id: optionalLine(256).optional().describe('The key, id or name of the record'),
    values: z
      .record(z.string(), z.unknown())
      .optional()
      .describe('The body that the write would be sent with'),
  })
  .meta({ id: 'Intent' })

export const Consequences = z
  .object({
    refusal: z.string().optional().describe('Why the write would be refused'),
    lines: z.array(z.string()).describe('What it takes from how many people. Empty if nothing'),
  })
  .meta({ id: 'Consequences' })

export type Intent = z.infer<typeof Intent>
