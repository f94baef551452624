import swagger from '@fastify/swagger'
import type { Notifier } from '@portico/shared/service'
import { createService } from '@portico/shared/service/fastify'
import type { FastifyInstance } from 'fastify'
import * as zod from 'fastify-type-provider-zod'
import type { Database } from './database/tables.ts'
import { newsExport } from './news/export.ts'
import { newsRoutes } from './news/routes.ts'
import { newsStats } from './news/stats.ts'
import { productRoutes } from './products/routes.ts'

/** `portal` is the URL of the portal whose gateway calls this service. */
export function createApi(db: Database, portal: string, notifier?: Notifier): FastifyInstance {
  const service = createService({ portal, app: 'business' })
  service.setValidatorCompiler(zod.validatorCompiler).setSerializerCompiler(zod.serializerCompiler)

  const openapi = { openapi: '3.1.0', info: { title: 'Business', version: '1' } }
  service.register(swagger, { openapi, transform: zod.jsonSchemaTransform })
  service.get('/openapi.json', { config: { open: true } }, () => service.swagger())

  for (const routes of [newsRoutes, newsExport, newsStats, productRoutes]) {
    service.register(routes, { db, notifier })
  }
  return service
}
