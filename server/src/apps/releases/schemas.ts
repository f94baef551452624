import type * as contract from '@portico/shared/contract'
import { APP_FORMATS } from '@portico/shared/contract'
import { z } from 'zod'
import { line, listOf, RoleKey, setOf } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'
import { ByApp } from '../registry/schemas.ts'

const names = z.array(z.string())

const standing = {
  version: z.string(),
  state: z.enum(['live', 'rollout', 'stored']),
  rollout: z.object({ roles: names, percent: z.int() }).nullable(),
}

const Release: z.ZodType<contract.Release> = z
  .object({
    ...standing,
    format: z.enum(APP_FORMATS),
    createdAt: z.string(),
    publishedBy: z.string().nullable(),
    publishedByText: z.string().optional().describe('In the caller’s language'),
    files: z.int(),
    bytes: z.int(),
    failures: z.int(),
    opens: z.int().optional().describe('How many of its pages and widgets browsers have opened'),
    errors: z.int().optional().describe('How many uncaught errors they have reported'),
    replaces: names.optional().describe('The routes of the old front end that it takes over'),
  })
  .meta({ id: 'Release' })

export const ReleaseList = listOf(Release, 'ReleaseList')

export const ReleaseReport: z.ZodType<contract.ReleaseReport> = z
  .object({
    app: z.string(),
    ...standing,
    previous: z.string().nullable(),
    added: z.object({ pages: names, codes: names }),
    removed: z.object({ pages: names, codes: names }),
    affectedRoles: names,
    closedCalls: names
      .optional()
      .describe('Closed to all, as their API rules are on nodes that the release does not have'),
    routes: z
      .object({ taken: names, returned: names })
      .optional()
      .describe('For an app that is marked `backend`: the old routes that change hands'),
    warnings: names
      .optional()
      .describe('After an upload: what will probably fail in the build, in the caller’s language'),
  })
  .meta({ id: 'ReleaseReport' })

export const ByRelease = ByApp.extend({ version: line(200) })

const NOT_A_PERCENT = hint('releases.notAPercent')
const Percent = z.int(NOT_A_PERCENT).min(1, NOT_A_PERCENT).max(100, NOT_A_PERCENT)
// An empty list must not come to mean everyone.
const Roles = setOf(RoleKey, 100).min(1, hint('releases.noRoles'))

export const Promotion = z
  .strictObject({ roles: Roles, percent: Percent })
  .partial()
  .meta({ id: 'Promotion' })

// Strict, or a misspelt `percent` would send a release to everyone.
export const UploadQuery = z
  .strictObject({
    roles: z
      .string()
      .transform((text) => text.split(','))
      .pipe(Roles),
    percent: z.string().transform(Number).pipe(Percent),
    hold: z.stringbool(),
  })
  .partial()
  .refine(({ hold, roles, percent }) => !(hold && (roles || percent)), {
    path: ['hold'],
    error: hint('releases.heldRollout'),
  })
