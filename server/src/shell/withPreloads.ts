import { appOfPath, pageAccessOf } from '@portico/shared/access'
import type { Actor } from '../access/admit.ts'
import { sessionAppOf } from '../sessions/sessionOf.ts'

/** The shell's files by the stage that needs them, as its build lists them. */
export type Preloads = Partial<Record<'workspace' | 'app', string[]>>

/** Adds the files that this user's page at `path` will ask for, so that none waits for another. */
export function withPreloads(html: string, preloads: Preloads, actor: Actor, path: string): string {
  const isAllowed = pageAccessOf(actor.access, actor.grants, path) === 'allowed'
  const app = isAllowed ? sessionAppOf(appOfPath(path), actor) : undefined
  const entry = app?.format === 'module' ? [app.entry] : []
  const files = [...(preloads.workspace ?? []), ...((entry.length > 0 && preloads.app) || [])]

  const links = [...new Set([...entry, ...files.map((file) => `/_/${file}`)])]
    .filter((url) => !html.includes(`"${url}">`))
    .map((url) => {
      const kind = url.endsWith('.css') ? 'rel="preload" as="style"' : 'rel="modulepreload"'
      const href = url.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
      return `<link ${kind} crossorigin href="${href}">`
    })
  return html.replace('</head>', () => `${links.join('')}</head>`)
}
