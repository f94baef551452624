import type * as contract from '@portico/shared/contract'
import { APP_FORMATS } from '@portico/shared/contract'
import { z } from 'zod'
import { LocalText } from '../../platform/schemas/fields.ts'

const shown = {
  key: z.string(),
  title: LocalText,
  icon: z.string().nullable(),
  hidden: z.boolean(),
  children: z.array(z.lazy(() => MenuNode)),
}

export const MenuNode: z.ZodType<contract.MenuNode> = z
  .discriminatedUnion('type', [
    z.object({ ...shown, type: z.literal('directory'), opens: z.string().nullable() }),
    z.object({ ...shown, type: z.literal('link'), url: z.string() }),
    z.object({ ...shown, type: z.literal('frame'), url: z.string(), pinned: z.boolean() }),
    z.object({
      ...shown,
      type: z.literal('page'),
      app: z.string(),
      page: z.string(),
      path: z.string(),
      query: z.record(z.string(), z.string()),
      keepAlive: z.boolean(),
      pinned: z.boolean(),
      bare: z.boolean(),
    }),
  ])
  .meta({ id: 'MenuNode' })

export const Session: z.ZodType<contract.Session> = z
  .object({
    user: z.object({
      id: z.int(),
      username: z.string(),
      name: z.string(),
      department: z.object({ id: z.int(), name: z.string() }).nullable(),
    }),
    roles: z.array(z.string()),
    permissions: z.array(z.string()),
    menus: z.array(MenuNode),
    apps: z.array(
      z.object({
        name: z.string(),
        version: z.string(),
        entry: z.string(),
        preloads: z.string().optional(),
        apiTimeout: z.int().optional(),
        format: z.enum(APP_FORMATS),
        isolation: z
          .object({ origin: z.string().nullable(), prefixes: z.array(z.string()) })
          .optional(),
        backend: z.literal(true).optional(),
        hashRouter: z.literal(true).optional(),
        props: z.record(z.string(), z.unknown()),
        title: LocalText,
        description: LocalText,
        icon: z.string().nullable(),
      }),
    ),
    widgets: z.array(
      z.object({
        key: z.string(),
        title: LocalText,
        app: z.string(),
        widget: z.string(),
        slot: z.string().optional(),
      }),
    ),
    closedPaths: z.array(z.string()),
    landing: z.string().nullable(),
    digest: z.string(),
    revision: z.int(),
    backend: z
      .object({
        app: z.string(),
        username: z.string(),
        roles: z.array(z.string()),
        permissions: z.array(z.string()),
        moves: z.array(z.object({ path: z.string(), to: z.string().optional() })),
        digest: z.string(),
      })
      .optional()
      .describe('After a sign-in at the back end. It counts only in apps marked `backend`'),
  })
  .meta({ id: 'Session' })

export const PageQuery = z.object({ path: z.string().startsWith('/') })
export const PageAnswer = z.object({ access: z.enum(['allowed', 'forbidden', 'unknown']) })
