import { z } from 'zod'
import { recordEvent } from '../audit/recordEvent.ts'
import type { Routes } from '../http/Routes.ts'
import { applyConfig } from './applyConfig.ts'
import { exportConfig } from './exportConfig.ts'
import { ApplyOptions, Config, ConfigReport } from './schemas.ts'
import { SECTIONS } from './sections.ts'

const MAX_FILE_BYTES = 16 * 1024 * 1024

/** A file has no permission of its own: each section and each change needs what the console does. */
const permission = SECTIONS.map(({ resource }) => `system:${resource}:list` as const)

export const configRoutes: Routes = async (app) => {
  app.get(
    '/api/config.schema.json',
    {
      config: { permission: 'open' },
      schema: { description: 'The JSON Schema of a config file.' },
    },
    async () => z.toJSONSchema(Config, { io: 'input', target: 'draft-7' }),
  )

  app.get(
    '/api/system/config',
    { config: { permission }, schema: { description: 'See /api/config.schema.json.' } },
    async ({ actor }) => {
      await recordEvent(app.services.db, actor, { action: 'config.export' })
      return exportConfig(actor)
    },
  )

  app.post(
    '/api/system/config',
    {
      config: { permission },
      bodyLimit: MAX_FILE_BYTES,
      schema: { querystring: ApplyOptions, body: Config, response: { 200: ConfigReport } },
    },
    (request) => applyConfig(request, request.body, request.query),
  )
}
