import { z } from 'zod'
import { Role } from '../../access/model/schemas.ts'
import { MenuNode } from '../../auth/sessions/schemas.ts'
import { AnyCode, listOf, LocalText, NodeKey, PagedSearch } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'
import { InWords, SheetQuery } from '../../platform/sheets/Sheet.ts'

const Scope = z
  .object({ all: z.boolean(), departmentIds: z.array(z.int()).readonly(), own: z.boolean() })
  .meta({ id: 'Scope' })

export const Question = z
  .object({
    code: AnyCode.optional(),
    path: z
      .string()
      .max(2000)
      .startsWith('/')
      .optional()
      .describe('The URL of a page, or of a call to the back end'),
    node: NodeKey.optional(),
  })
  .refine((asked) => Object.keys(asked).length === 1, hint('explain.oneOf'))

const Obstacle = z
  .union([
    z.object({ kind: z.enum(['userDisabled', 'unknown', 'notGranted', 'backend']) }),
    z.object({
      kind: z.enum(['roleDisabled', 'nodeDisabled', 'appDisabled', 'dormant']),
      key: z.string().describe('Of the role, node or app'),
    }),
  ])
  .meta({ id: 'Obstacle' })

const BackendSay = z
  .object({
    verdict: z
      .enum(['allowed', 'refused', 'passed'])
      .describe('What the portal passes on, the back end decides at the time'),
    reason: z.string().describe('For the console to put into words. Its values may change'),
    roles: z.array(z.string()).describe('The user’s roles there'),
    app: z.string().optional(),
    code: z.string().optional().describe('The code that they lack'),
    path: z.string().optional().describe('Where the page opens for them'),
    titles: z.array(LocalText).optional().describe('Of the page, after those above it'),
  })
  .describe('By the back end’s last answer about the user. For a code, the portal has its own')
  .meta({ id: 'BackendSay' })

const ClosedPages = z
  .array(z.string())
  .optional()
  .describe('They hold an action, but none of these pages that it is on')

export const Explanation = z
  .object({
    allowed: z.boolean(),
    through: z.array(z.string()).describe('The user’s roles that give it'),
    scope: Scope.nullable(),
    obstacles: z.array(Obstacle),
    nodes: z.array(z.string()).describe('The nodes that the question is about'),
    grantedBy: z.array(z.string()).describe('Every role that grants one of them'),
    closedPages: ClosedPages,
    builtIn: z
      .enum(['home', 'profile', 'signIn'])
      .optional()
      .describe('The path is this page of the portal’s own'),
    backend: BackendSay.optional(),
  })
  .meta({ id: 'Explanation' })

export const MenuPreview = z
  .object({
    enabled: z.boolean().describe('A disabled user sees nothing'),
    menus: z.array(MenuNode),
    widgets: z.array(z.object({ key: z.string(), title: LocalText, slot: z.string().optional() })),
    landing: z.string().nullable(),
    backend: z
      .object({
        roles: z.array(z.string()),
        codes: z.array(z.string()),
        nodes: z.array(z.string()),
      })
      .optional()
      .describe('What the back end last gave them'),
  })
  .meta({ id: 'MenuPreview' })

const Paging = PagedSearch.omit({ enabled: true })

export const HolderSearch = Paging.extend({
  code: AnyCode,
  backend: z.stringbool().optional().describe('Ask about the back end’s code of that name'),
})

const Holder = z
  .object({
    id: z.int(),
    username: z.string(),
    name: z.string(),
    departmentId: z.int().nullable(),
    departmentName: z.string().nullable(),
    through: z.array(z.string()).describe('The roles that give it, or all theirs at the back end'),
    scope: Scope.nullable(),
    closedPages: ClosedPages,
  })
  .meta({ id: 'Holder' })

export const HolderList = listOf(Holder, 'Holders')
  .extend({ unknown: z.boolean().optional().describe('The portal knows no such code') })
  .meta({ id: 'HolderList' })

export const MatrixSearch = Paging
export const MatrixExport = Paging.pick({ search: true }).extend({
  ...SheetQuery.shape,
  words: InWords,
})

const MatrixRow = z
  .object({
    code: z.string(),
    titles: z.array(LocalText).describe('Of its node, after those of the nodes above that'),
    roles: z.array(z.string()).describe('The keys of the roles that give it'),
    withoutPage: z.array(z.string()).describe('Those of them that give an action but not its page'),
  })
  .meta({ id: 'MatrixRow' })

export const Matrix = z
  .object({
    items: z.array(MatrixRow),
    total: z.int(),
    roles: z.array(
      z
        .object({ key: z.string(), name: z.string(), scope: Role.shape.scope })
        .meta({ id: 'MatrixRole' }),
    ),
  })
  .meta({ id: 'Matrix' })

export type Question = z.infer<typeof Question>
export type HolderSearch = z.infer<typeof HolderSearch>
export type HolderList = z.infer<typeof HolderList>
export type Holder = z.infer<typeof Holder>
export type MatrixRow = z.infer<typeof MatrixRow>
export type Explanation = z.infer<typeof Explanation>
export type BackendSay = z.infer<typeof BackendSay>
