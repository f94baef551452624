import { say, type Caller, type Verifier } from '@portico/shared/service'
import type { FastifyInstance } from 'fastify'
import { Refusal } from './problems.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The code that a caller must hold. */
    code?: string
  }
  interface FastifyRequest {
    caller: Caller
  }
}

/** Denies by default: a route that names no code stops the service from starting. */
export function requireCodes(service: FastifyInstance, verifier: Verifier): void {
  service.decorateRequest('caller')

  service.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.code) throw new Error(`${method} ${url} must name its code in config.code`)
  })

  service.addHook('onRequest', async (request) => {
    request.caller = await verifier.verify(request.headers.authorization)
    const { code } = request.routeOptions.config
    if (!code) throw new Refusal(404, say('There is no such route.', '该地址不存在。'))
    if (!request.caller.can(code)) {
      throw new Refusal(403, say(`This needs the code ${code}.`, `此操作需要 ${code} 权限。`))
    }
  })
}
