import { appOfPath } from '@portico/shared/contract'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import { admit } from '../../access/actors/admit.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { memo } from '../../access/model/memo.ts'
import { readFolder } from '../../apps/releases/readFolder.ts'
import { menusOf } from '../../auth/sessions/sessionOf.ts'
import { compressLarge } from '../../platform/http/compressLarge.ts'
import { encodingsFor, sendEncoded } from '../../platform/http/encodings.ts'
import { isSecureContext } from '../../platform/http/protect.ts'
import { SetupError } from '../../platform/settings/SetupError.ts'
import { takeFrameParts } from '../frames/framePage.ts'
import { frameRoutes } from '../frames/routes.ts'
import { intoCache, linksTo } from '../preloads/linksTo.ts'
import { inShell, preloadsFor } from '../preloads/preloadsFor.ts'
import type { PagePreloads, ShellPreloads } from '../preloads/preloadsFor.ts'
import { iconsFor } from './iconsFor.ts'
import { shellPolicy } from './shellPolicy.ts'

/** The first call that the shell makes. */
const SESSION_LINK = '<link rel="preload" as="fetch" crossorigin href="/api/portal">'

const SUFFIXES = { br: '.br', gzip: '.gz', identity: '' }
const SERVER_FOLDERS = ['api', 'apps', 'healthz', 'readyz', 'metrics']

const policies = memo<Snapshot, string>(1)

/** Serves the built shell from memory, so a rebuild on disk cannot break the running portal. */
export const shellRoutes: FastifyPluginAsync<{ shellDir: string }> = async (app, { shellDir }) => {
  const files = await readFolder(shellDir)
  const html = files.get('index.html')?.toString()
  if (!html) throw new SetupError(`${shellDir} has no index.html. Build the shell first.`)
  files.delete('index.html')
  const listed = files.get('preloads.json')
  const preloads = listed && (JSON.parse(listed.toString()) as ShellPreloads)
  app.register(frameRoutes, { parts: takeFrameParts(files), preloads })

  const pageFor = async (request: FastifyRequest, path: string): Promise<string> => {
    const { sessions, access } = app.services
    const session = await sessions.of(request)
    if (!session || !preloads) return html
    const actor = admit(access.current(), session.user, [])
    const links = linksFor(html, preloads, await preloadsFor(app.services, preloads, actor, path))
    // The icons come last, as the browser should first learn what to fetch.
    const additions = SESSION_LINK + links + iconsFor(files, menusOf(actor))
    return html.replace('</head>', () => `${additions}</head>`)
  }

  app.get<{ Params: { '*': string } }>(
    '/*',
    { config: { permission: 'open' }, schema: { hide: true }, onSend: compressLarge },
    async (request, reply) => {
      const url = `/${request.params['*']}`
      // An old front end may have been bookmarked under its file's name.
      if (isPage(url) || (url === '/index.html' && app.services.backend)) {
        const { settings, access, follower } = app.services
        // The policy lasts as long as the page, and another replica may have just moved an app.
        if (settings.databaseUrl) await follower.catchUp().catch(() => {})
        const snapshot = access.current()
        const policy = () => shellPolicy(html, settings, snapshot)
        reply.header('content-security-policy', policies(snapshot, html, policy))
        // An app that opens the portal in a window keeps no hold on it. Others may need theirs.
        const hasIsolated = [...snapshot.apps.values()].some(({ isolated }) => isolated)
        if (hasIsolated && isSecureContext(request)) {
          reply.header('cross-origin-opener-policy', 'same-origin-allow-popups')
        }
        // The page can do without its preloads, and must be there to say that the database is not.
        return reply
          .type('text/html; charset=utf-8')
          .send(await pageFor(request, url).catch(() => html))
      }

      const path = url.startsWith('/_/') ? url.slice('/_/'.length) : ''
      for (const encoding of encodingsFor(request)) {
        const content = files.get(path + SUFFIXES[encoding])
        if (!content) continue
        // Isolated apps take their libraries from here, and so share the shell's cache.
        reply.headers({ 'cache-control': cacheControlOf(path), 'access-control-allow-origin': '*' })
        return sendEncoded(reply.header('vary', 'Accept-Encoding'), { path, encoding, content })
      }
      return reply.callNotFound()
    },
  )
}

function cacheControlOf(path: string): string {
  if (path.startsWith('assets/')) return 'public, max-age=31536000, immutable'
  // An icon's name has no hash, but yesterday's drawing does no harm.
  return path.startsWith('icons/') ? 'public, max-age=86400' : 'no-cache'
}

/** Record ids and node keys may hold dots, so only some places take a dot to mean a file. */
function isPage(path: string): boolean {
  if (path.startsWith('/_/frame/')) return true
  if (path.startsWith('/_/')) return !path.startsWith('/_/assets/') && !path.includes('.')
  const first = appOfPath(path)
  return !SERVER_FOLDERS.includes(first) && !first.includes('.')
}

function linksFor(html: string, shell: ShellPreloads, page: PagePreloads | undefined): string {
  const workspace = inShell(shell.workspace)
  if (!page) return linksTo(workspace, html)
  if (!page.app.isolation) return linksTo([...workspace, ...page.ofShell, ...page.ofApp], html)
  const own = linksTo([...workspace, ...inShell(shell.isolation)], html)
  return own + linksTo([...inShell(shell.frame), ...page.ofShell], html + own, intoCache)
}
