import type { FastifyRequest } from 'fastify'
import { sendEncoded } from '../../platform/http/encodings.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import type { Message } from '../../platform/i18n/message.ts'
import { found } from '../../platform/refusals/Refusal.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { requireRelease } from './requireRelease.ts'
import { findFileToSend, isSourceMap, requireSourceReader } from './sourceMaps.ts'

interface FileParams {
  app: string
  version: string
  '*': string
}

function isPublic({ server, params }: FastifyRequest): boolean {
  const { app: name, version, '*': path } = params as FileParams
  const { apps, openPages } = server.services.access.current()
  return openPages.has(name) && apps.get(name)?.version === version && !isSourceMap(path)
}

/** For any other file the session counts, as an app may add a token of its own to every request. */
function admitToSourceMap(request: FastifyRequest): Promise<Message> | undefined {
  const isMap = isSourceMap((request.params as FileParams)['*'])
  return isMap ? OR_DEPLOY_TOKEN.bearer(request) : undefined
}

export const fileRoutes: Routes = async (server) => {
  server.get<{ Params: FileParams }>(
    '/apps/:app/:version/*',
    {
      config: {
        permission: 'app-holder',
        origin: 'both',
        visitor: isPublic,
        bearer: admitToSourceMap,
      },
      schema: { hide: true },
    },
    async (request, reply) => {
      const { app, version, '*': path } = request.params
      const { db } = server.services
      const isMap = isSourceMap(path)
      if (request.actor && isMap) requireSourceReader(request.actor)
      else if (request.actor) await requireRelease(db, request.actor, app, version)
      const file = found(await findFileToSend(request, { app, version, path }), 'file')

      // The next user of this browser has another cookie, and so must ask again.
      reply.header('cache-control', isMap ? 'no-store' : 'private, max-age=31536000, immutable')
      return sendEncoded(reply.header('vary', 'Cookie, Accept-Encoding'), file)
    },
  )
}
