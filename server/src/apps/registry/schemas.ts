import { NODE_TYPES } from '@portico/shared/access'
import { isAppName, plainPathOf, shapeOf } from '@portico/shared/contract'
import { z } from 'zod'
import { ApiRule, App, OpenPage, PathPattern } from '../../access/model/schemas.ts'
import {
  EXPECTED,
  VERSION_IN_EDIT,
  VERSION_IN_REPLY,
  versioning,
} from '../../platform/records/versioning.ts'
import { line, listOf, LocalText, setOf, Title, WebUrl } from '../../platform/schemas/fields.ts'
import { hint } from '../../platform/schemas/issues.ts'

const MAX_PROPS_LENGTH = 8192
const MAX_PROPS_DEPTH = 16
const MAX_CSS_LENGTH = 8192
/** Of an app's open pages, and of one's calls. An admin has to read them all. */
const MAX_OPEN = 20
/** nginx/portico.conf waits a little longer. */
const MAX_API_TIMEOUT_S = 600

// An app's `version` is its live release.
export const VersionedApp = App.extend({
  settingsVersion: VERSION_IN_REPLY.version,
  releasesVersion: z.string().describe('Changes with who gets which release'),
  url: z.string().nullable().describe('The origin that it has, or would have, when isolated'),
  granted: z.boolean().describe('Everyone, or a role other than admin, holds some of it'),
  declaredOpenPages: z.array(OpenPage).describe('What the live release asks to have approved'),
  closedCalls: z
    .array(z.string())
    .optional()
    .describe('Closed to all, as only dormant nodes have their API rules. Lists leave it out'),
}).meta({ id: 'App' })

export const AppList = listOf(VersionedApp, 'AppList')

export const ByApp = z.object({ app: line(200) })

export const ExpectingReleases = z.object({ releasesVersion: EXPECTED })

export const ExpectingApp = ExpectingReleases.extend({ settingsVersion: EXPECTED })

export const AppName = z.string().refine(isAppName, hint('apps.badName'))

const Prefix = z.string().regex(/^[A-Za-z][\w-]{0,63}$/, hint('apps.badPrefix'))

const PlainUrl = WebUrl.refine((url) => !/[?#]/.test(url), hint('apps.noQuery'))

// It goes into the page's Content-Security-Policy as it is.
const Origin = line(300)
  .regex(/^https?:\/\/[a-z\d-]+(\.[a-z\d-]+)*(:[1-9]\d{0,4})?\/?$/i, hint('origins.badOrigin'))
  .refine(URL.canParse, hint('origins.badOrigin'))
  .overwrite((text) => URL.parse(text)?.origin ?? text)

const ApiPath = line(200).regex(/^(\/|(\/[A-Za-z\d][\w.~-]*)+)$/, hint('origins.badApiPath'))

const Css = z
  .string()
  .max(MAX_CSS_LENGTH)
  .refine((css) => !/<\/style|\0/i.test(css) && css.isWellFormed(), hint('sites.badCss'))

function fitsIn(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true
  return levels > 0 && Object.values(value).every((part) => fitsIn(part, levels - 1))
}

const Props = z
  .record(line(100), z.unknown())
  // First, because writing deeper JSON could overflow the stack.
  .refine((props) => fitsIn(props, MAX_PROPS_DEPTH), {
    error: hint('apps.propsTooDeep', { max: MAX_PROPS_DEPTH }),
    abort: true,
  })
  .refine(
    (props) => JSON.stringify(props).length <= MAX_PROPS_LENGTH,
    hint('apps.propsTooLong', { max: MAX_PROPS_LENGTH }),
  )

export const OpenPages = z
  .array(
    z
      .strictObject({
        path: PathPattern,
        link: Title.optional(),
        calls: z.array(ApiRule).max(MAX_OPEN).default([]),
      })
      .refine(({ path, link }) => !link || plainPathOf(path), hint('openPages.badLink')),
  )
  .max(MAX_OPEN)
  .refine(
    (pages) => new Set(pages.map(({ path }) => shapeOf(path))).size === pages.length,
    hint('openPages.twice'),
  )

export const AppUpdate = z
  .strictObject({
    enabled: z.boolean(),
    apiUrl: PlainUrl.nullable(),
    prefixes: setOf(Prefix, 100),
    props: Props,
    lookups: z.boolean(),
    apiTimeout: z.int().min(1).max(MAX_API_TIMEOUT_S).nullable(),
    isolated: z.boolean(),
    origin: Origin.nullable(),
    apiPath: ApiPath.nullable(),
    css: Css.nullable(),
    hashRouter: z.boolean(),
    openPages: OpenPages,
    backend: z.boolean(),
  })
  .partial()

export const AppEdit = AppUpdate.extend({
  title: Title.nullable().optional().describe('Of a classic app or a site. Null for its release’s'),
  settingsVersion: VERSION_IN_EDIT.version,
}).meta({
  id: 'AppUpdate',
})

export const appVersions = versioning(AppUpdate.extend({ givenTitle: Title }), 'settingsVersion', [
  'givenTitle',
  'apiTimeout',
  'isolated',
  'origin',
  'apiPath',
  'css',
  'hashRouter',
  'openPages',
  'backend',
])

export const HostedApp = z
  .strictObject({
    name: AppName,
    entryUrl: PlainUrl.describe('Its folder or portico.json, or a classic app’s HTML'),
    format: z.enum(['module', 'classic']).optional(),
    title: Title.optional().describe('For a classic app, which has no manifest'),
  })
  .meta({ id: 'HostedApp' })

export const AppCreate = AppUpdate.extend(HostedApp.partial({ entryUrl: true }).shape).meta({
  id: 'AppCreate',
})

export const AppRefresh = HostedApp.pick({ entryUrl: true }).partial().nullish()

export const Proposal = z
  .object({
    version: z.string(),
    nodes: z.array(
      z.object({
        key: z.string(),
        type: z.enum(NODE_TYPES),
        title: LocalText,
        path: z.string().nullable(),
        code: z.string().nullable(),
      }),
    ),
  })
  .meta({ id: 'Proposal' })

export type AppUpdate = z.infer<typeof AppUpdate>
export type AppEdit = z.infer<typeof AppEdit>
export type AppCreate = z.infer<typeof AppCreate>
export type HostedApp = z.infer<typeof HostedApp>
