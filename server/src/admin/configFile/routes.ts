import { validatorCompiler } from 'fastify-type-provider-zod'
import { z } from 'zod'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import type { Routes } from '../../platform/http/Routes.ts'
import { JSON_TYPE, jsonInTurns } from '../../platform/http/serializeReplies.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { discardRest, MEGABYTE } from '../../platform/uploads/takeFiles.ts'
import { applyConfig } from './applyConfig.ts'
import { CheckedConfig, checkEntries } from './checkEntries.ts'
import { exportConfig } from './exportConfig.ts'
import { ApplyOptions, Config, ConfigReport } from './schemas.ts'
import { SECTIONS } from './sections.ts'

/** A file is in memory many times over while it is applied, and must fit a heap of 400 MB. */
const MAX_FILE_MB = 16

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
    async ({ actor }, reply) => {
      await recordEvent(app.services.db, actor, { action: 'config.export' })
      return reply.type(JSON_TYPE).send(await jsonInTurns(await exportConfig(actor)))
    },
  )

  app.post(
    '/api/system/config',
    {
      config: { permission },
      bodyLimit: MAX_FILE_MB * MEGABYTE,
      errorHandler(error, _request, reply) {
        if (error.code !== 'FST_ERR_CTP_BODY_TOO_LARGE') throw error
        discardRest(reply)
        throw new Refusal(413, message('config.tooLarge', { megabytes: MAX_FILE_MB }))
      },
      preValidation: ({ body }) => checkEntries(body),
      validatorCompiler: (part) =>
        validatorCompiler({
          ...part,
          schema: part.httpPart === 'body' ? CheckedConfig : ApplyOptions,
        }),
      schema: { querystring: ApplyOptions, body: Config, response: { 200: ConfigReport } },
    },
    (request) => applyConfig(request, request.body, request.query),
  )
}
