import type { BackendAnswer, BackendEntry } from '@portico/shared/access'
import { isBackendName, type BackendMenuEntry } from '@portico/shared/contract'
import { z } from 'zod'
import { MAX_DEPTH } from '../../organisation/menus/checkTree.ts'
import { iconOf } from '../../organisation/menus/iconOf.ts'
import { WebUrl } from '../../platform/schemas/fields.ts'

/** Who someone is at the back end, and what they have there. */
export interface Reading {
  subject: string
  username: string
  name: string
  answer: BackendAnswer
}

const MAX_TEXT = 100
/** A browser would resolve these, and end up outside the app. */
const CLIMBS = /(^|\/)(\.|%2e){1,2} *(\/|$)|[\\\p{Cc}]/iu

const Text = z.string().transform((text) =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .trim()
    .slice(0, MAX_TEXT)
    .toWellFormed(),
)

/** Sorted, as back ends keep them in sets. Rows with no code give a null or an empty one. */
const Names = z
  .array(z.string().nullable())
  .transform((names) => [...new Set(names.filter(isBackendName))].sort())

const Entry: z.ZodType<BackendMenuEntry> = z.object({
  title: z.union([Text, z.record(z.string(), Text)]).nullish(),
  path: z.string().max(2000).nullish(),
  icon: z.string().nullish(),
  hidden: z.boolean().nullish(),
  query: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).optional(),
  children: z.array(z.lazy(() => Entry)).nullish(),
})

const User = z.object({
  // A larger number has been rounded, and may have become someone else's.
  id: z.union([z.string().refine(isBackendName), z.int()]),
  username: Text.pipe(z.string().min(1)),
  name: Text.nullish(),
  roles: Names,
  codes: Names,
  menu: z.array(Entry),
})

/** Checks what a connector's `read` gave, which is no better than the reply that it came from. */
export function readUser(given: unknown, app: string): Reading {
  const { id, username, name, roles, codes, menu } = User.parse(given)
  const answer = { app, roles, codes, menu: entriesOf(menu, '', 1) }
  return { subject: String(id), username, name: name || username, answer }
}

function entriesOf(menu: BackendMenuEntry[], above: string, depth: number): BackendEntry[] {
  if (depth > MAX_DEPTH) throw new Error(`The menu is over ${MAX_DEPTH} levels deep.`)

  return menu.flatMap((entry): BackendEntry[] => {
    const own = entry.path?.trim() ?? ''
    const isLink = /^[a-z][a-z\d+.-]*:/i.test(own)
    const route = isLink ? above : own.startsWith('/') ? own : `${above}/${own}`
    const text = entry.title || own || '/'
    const title = typeof text === 'string' ? { en: text } : text
    const shown = { title, icon: iconOf(entry.icon ?? ''), hidden: entry.hidden ?? false }

    if (entry.children) {
      const children = entriesOf(entry.children, route, depth + 1)
      return entry.title ? [{ ...shown, children }] : children
    }
    if (isLink) return WebUrl.safeParse(own).success ? [{ ...shown, url: own }] : []
    const page = pageAt(route, entry.query)
    return CLIMBS.test(page.path) ? [] : [{ ...shown, ...page }]
  })
}

/** A route as vue-router writes it, as one of the portal's patterns. */
function pageAt(route: string, query: BackendMenuEntry['query'] = {}) {
  const plain = route.replace(/(:\w+)\([^)]*\)/g, '$1').replace(/\/:\w+[?*](?=\/|$)/g, '')
  const [path = '', search] = plain.replace(/#.*/s, '').split('?')
  const given = [...new URLSearchParams(search), ...Object.entries(query)]
  return {
    path: `/${path.split('/').filter(Boolean).join('/')}`,
    query: Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
  }
}
