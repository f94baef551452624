import type { FastifyRequest } from 'fastify'
import { encodingsFor, sendEncoded } from '../../platform/http/encodings.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { findFile } from './queries.ts'
import { requireRelease } from './requireRelease.ts'

interface FileParams {
  app: string
  version: string
  '*': string
}

function isPublic({ server, params }: FastifyRequest): boolean {
  const { app: name, version } = params as FileParams
  const { apps, openPages } = server.services.access.current()
  return openPages.has(name) && apps.get(name)?.version === version
}

export const fileRoutes: Routes = async (server) => {
  server.get<{ Params: FileParams }>(
    '/apps/:app/:version/*',
    {
      config: { permission: 'app-holder', origin: 'both', visitor: isPublic },
      schema: { hide: true },
    },
    async (request, reply) => {
      const { app, version, '*': path } = request.params
      const { db } = server.services
      if (request.actor) await requireRelease(db, request.actor, app, version)
      const file = found(await findFile(db, { app, version, path }, encodingsFor(request)), 'file')

      // The next user of this browser has another cookie, and so must ask again.
      reply.header('cache-control', 'private, max-age=31536000, immutable')
      return sendEncoded(reply.header('vary', 'Cookie, Accept-Encoding'), file)
    },
  )
}
