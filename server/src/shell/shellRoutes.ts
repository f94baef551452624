import { appOfPath } from '@portico/shared/access'
import type { FastifyPluginAsync } from 'fastify'
import { encodingsFor, sendEncoded } from '../http/encodings.ts'
import { readFolder } from '../releases/readFolder.ts'
import { SetupError } from '../settings/SetupError.ts'
import { pagePolicy } from './pagePolicy.ts'

const SUFFIXES = { br: '.br', gzip: '.gz', identity: '' }
const SERVER_FOLDERS = ['api', 'apps', 'healthz', 'readyz', 'metrics']

/** Serves the built shell from memory, so a rebuild on disk cannot break the running portal. */
export const shellRoutes: FastifyPluginAsync<{ shellDir: string }> = async (app, { shellDir }) => {
  const files = await readFolder(shellDir)
  const html = files.get('index.html')
  if (!html) throw new SetupError(`${shellDir} has no index.html. Build the shell first.`)
  files.delete('index.html')
  const policy = pagePolicy(html.toString(), app.services.settings)

  app.get<{ Params: { '*': string } }>(
    '/*',
    { config: { permission: 'open' }, schema: { hide: true } },
    async (request, reply) => {
      const url = `/${request.params['*']}`
      if (isPage(url)) {
        reply.header('content-security-policy', policy)
        return sendEncoded(reply, { path: 'index.html', encoding: 'identity', content: html })
      }

      const path = url.startsWith('/_/') ? url.slice('/_/'.length) : ''
      for (const encoding of encodingsFor(request)) {
        const content = files.get(path + SUFFIXES[encoding])
        if (!content) continue
        const isHashed = path.startsWith('assets/')
        reply.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache')
        return sendEncoded(reply.header('vary', 'Accept-Encoding'), { path, encoding, content })
      }
      return reply.callNotFound()
    },
  )
}

/** Record ids and node keys may hold dots, so only some places take a dot to mean a file. */
function isPage(path: string): boolean {
  if (path.startsWith('/_/frame/')) return true
  if (path.startsWith('/_/')) return !path.startsWith('/_/assets/') && !path.includes('.')
  const first = appOfPath(path)
  return !SERVER_FOLDERS.includes(first) && !first.includes('.')
}
