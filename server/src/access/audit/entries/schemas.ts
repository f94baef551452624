import { z } from 'zod'

export const Values = z.record(z.string(), z.unknown()).nullable()

export const AuditEntry = z
  .object({
    id: z.int(),
    at: z.string(),
    action: z.string().describe('Such as “role.update”'),
    userId: z.int().nullable(),
    username: z.string().nullable(),
    address: z.string().nullable().describe('Null when the server itself acted'),
    via: z.string().nullable().describe('The token that was used in place of a session'),
    target: z.string().nullable(),
    before: Values.describe('Of an update, only the fields that changed'),
    after: Values,
    details: Values,
  })
  .meta({ id: 'AuditEntry' })

const ChangeRow = z
  .object({
    field: z.string(),
    before: z.array(z.string()).describe('Of a list that changed, only the items that went'),
    after: z.array(z.string()),
    unchanged: z.int(),
  })
  .meta({ id: 'ChangeRow' })

export const WordedEntry = AuditEntry.pick({ id: true, at: true, action: true, address: true })
  .extend({
    event: z.string(),
    who: z.string(),
    via: z.string().nullable(),
    target: z.string().nullable(),
    summary: z.array(z.string()),
    facts: z.array(z.object({ field: z.string(), values: z.array(z.string()) })),
    changes: z.array(ChangeRow),
  })
  .meta({ id: 'WordedEntry' })

export type AuditEntry = z.infer<typeof AuditEntry>
export type StoredEntry = AuditEntry & {
  /** The user whom it is about, or else its author. */
  ownerId: number | null
  /** `via` in the reader's language. */
  viaText: string | undefined
  /** `details.reason` in the reader's language. */
  reasonText: string | undefined
}
export type ChangeRow = z.infer<typeof ChangeRow>
export type WordedEntry = z.infer<typeof WordedEntry>
