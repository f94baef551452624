import { localeFor, type Locale } from '@portico/shared/service'
import type { FastifyRequest } from 'fastify'

/** The language that the caller chose in the portal. `app.api` sends it, through the gateway. */
export function localeOf({ headers }: FastifyRequest): Locale {
  return localeFor(headers['accept-language'])
}
