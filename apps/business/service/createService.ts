import { createVerifier } from '@portico/shared/service'
import Fastify, { type FastifyInstance } from 'fastify'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import type { Database } from './database/tables.ts'
import { requireCodes } from './http/requireCodes.ts'
import { answerWithProblems } from './http/problems.ts'
import { newsRoutes } from './news/routes.ts'
import { productRoutes } from './products/routes.ts'

interface ServiceOptions {
  db: Database
  /** The URL of the portal whose gateway calls this service. */
  portal: string
}

export function createService({ db, portal }: ServiceOptions): FastifyInstance {
  const service = Fastify({ logger: { level: 'warn' } })
  service.setValidatorCompiler(validatorCompiler)
  service.setSerializerCompiler(serializerCompiler)

  answerWithProblems(service)
  requireCodes(service, createVerifier({ portal, app: 'business' }))

  service.register(newsRoutes, { db })
  service.register(productRoutes, { db })
  return service
}
