import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'
import { localeFor, type Locale } from '../../i18n/index.ts'
import type { Caller } from '../caller.ts'
import { createVerifier, type VerifierOptions } from '../createVerifier.ts'
import { guardRoutes } from './guardRoutes.ts'
import { idempotencyKeyOf } from './idempotencyKeyOf.ts'
import { pagingOf } from './pagingOf.ts'
import { sendProblem } from './sendProblem.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The code that a caller must hold. */
    code?: string
    /** In place of a code: anyone who can reach the service may call the route. */
    open?: boolean
  }

  interface FastifyRequest {
    /** Who is calling. On an open route, reading it refuses a call that has no valid token. */
    readonly caller: Caller
    /** The language that the caller chose in the portal. */
    readonly locale: Locale
    /** The rows that `page` and `pageSize` ask for. Reading it refuses bad values. */
    readonly paging: { limit: number; offset: number }
    /**
     * The same for a call and its retries, and for no other user or URL. Store a POST's result under
     * it in the transaction that stores the row, and answer a known key with that result.
     */
    readonly idempotencyKey: string
  }
}

/**
 * A Fastify server whose routes each declare a code or that they are open, and whose errors are
 * problems. It is no plugin, as a route could come before a plugin or lie outside it.
 */
export function createService(
  options: VerifierOptions,
  fastifyOptions: FastifyServerOptions = {},
): FastifyInstance {
  const verifier = createVerifier(options)
  const service = Fastify({
    // A failure's cause goes nowhere but the log.
    ...(!fastifyOptions.loggerInstance && { logger: { level: 'warn' } }),
    // A form shows all of its mistakes at once.
    ajv: { customOptions: { allErrors: true } },
    frameworkErrors: sendProblem,
    ...fastifyOptions,
  })
  service.setErrorHandler(sendProblem)
  guardRoutes(service, verifier)

  service.decorateRequest('locale', {
    getter() {
      return localeFor(this.headers['accept-language'])
    },
  })
  service.decorateRequest('paging', {
    getter() {
      return pagingOf(this.url)
    },
  })
  service.decorateRequest('idempotencyKey', {
    getter() {
      return idempotencyKeyOf(this)
    },
  })
  return service
}
