import { encodingsFor, sendEncoded } from '../../platform/http/encodings.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { findFile } from './queries.ts'
import { requireRelease } from './requireRelease.ts'

export const fileRoutes: Routes = async (server) => {
  server.get<{ Params: { app: string; version: string; '*': string } }>(
    '/apps/:app/:version/*',
    { config: { permission: 'app-holder', origin: 'both' }, schema: { hide: true } },
    async (request, reply) => {
      const { app, version, '*': path } = request.params
      const { db } = server.services
      await requireRelease(db, request.actor, app, version)
      const file = found(await findFile(db, { app, version, path }, encodingsFor(request)), 'file')

      // The next user of this browser has another cookie, and so must ask again.
      reply.header('cache-control', 'private, max-age=31536000, immutable')
      return sendEncoded(reply.header('vary', 'Cookie, Accept-Encoding'), file)
    },
  )
}
