import { NOTICE_LIMITS as MAX, portalPathOf } from '@portico/shared/contract'
import type * as contract from '@portico/shared/contract'
import { z } from 'zod'
import { AnyCode, Id, line, LocalText, localText } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

const BAD_PATH = hint('notices.badPath')

const Users = z.array(z.union([z.int(), line(200)])).max(MAX.users)

const Audience = z
  .strictObject({
    users: Users.optional().describe(
      'Their ids. In an app that is marked for the back end, their ids there',
    ),
    code: AnyCode.optional().describe('In place of `users`: its holders'),
    row: z
      .object({ departmentId: Id.nullable(), ownerId: Id.nullable() })
      .optional()
      .describe('Only the holders whose scope for `code` has this row'),
  })
  .refine(({ users, code, row }) => (users ? !code && !row : code), hint('notices.oneAudience'))
  .meta({ id: 'Audience' })
export type Audience = z.infer<typeof Audience>

export const NewNotice = z
  .strictObject({
    key: line(200).describe('A second notice with the same key is dropped, so a retry is safe'),
    to: Audience,
    except: Users.default([]).describe('Users who need not be told, such as the one who acted'),
    text: localText(MAX.text),
    link: line(2000).refine(portalPathOf, BAD_PATH).describe('A path of the portal'),
  })
  .meta({ id: 'NewNotice' })
export type NewNotice = z.infer<typeof NewNotice>

export const Count = z
  .strictObject({
    path: line(200)
      .refine((path) => portalPathOf(path) && !/[?#]/.test(path), BAD_PATH)
      .describe('What the menu item opens'),
    parts: z
      .array(z.strictObject({ to: Audience, count: z.int().min(0).max(MAX.count) }))
      .max(MAX.parts)
      .describe('They replace the earlier ones. A user sees the sum of those that reach them'),
  })
  .meta({ id: 'Count' })
export type Count = z.infer<typeof Count>

export const Inbox: z.ZodType<contract.Inbox> = z.object({
  notices: z.array(
    z.object({
      id: z.int(),
      app: z.string(),
      text: LocalText,
      link: z.string(),
      sentAt: z.string(),
    }),
  ),
  counts: z.array(z.object({ path: z.string(), count: z.int() })),
})

export const Read = z.strictObject({ id: Id, andOlder: z.boolean().default(false) })
export type Read = z.infer<typeof Read>
