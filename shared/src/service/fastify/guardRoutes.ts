import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import { say } from '../../i18n/index.ts'
import type { Caller } from '../caller.ts'
import type { Verifier } from '../createVerifier.ts'
import { Refusal } from './Refusal.ts'

/** Gives each request its `caller`, and denies by default. */
export function guardRoutes(service: FastifyInstance, verifier: Verifier): void {
  const routes: RouteOptions[] = []
  const callers = new WeakMap<FastifyRequest, Caller | Error>()

  function callerOf(request: FastifyRequest): Caller {
    const caller = callers.get(request) ?? new Error('The caller has not been verified yet.')
    if (caller instanceof Error) throw caller
    return caller
  }

  service.decorateRequest('caller', {
    getter() {
      return callerOf(this)
    },
  })

  service.addHook('onRoute', (route) => {
    routes.push(route)
    // @fastify/swagger copies a schema's extensions to its operation.
    const extension = route.config?.code && { 'x-portico-code': route.config.code }
    if (extension) route.schema = { ...route.schema, ...extension }
  })

  // Not in `onRoute`, so that a team's own hook can declare the routes that a library adds.
  service.addHook('onReady', async () => {
    const route = routes.find((route) => !isDeclared(route))
    if (!route) return
    throw new Error(`${route.method} ${route.url} needs either config.code or config.open: true.`)
  })

  service.addHook('onRequest', async (request) => {
    const verified = verifier.verify(request.headers.authorization)
    callers.set(request, await verified.catch((error: Error) => error))
    const { code, open } = request.routeOptions.config
    if (open === true) return

    const caller = callerOf(request)
    if (!code) throw new Refusal(404, say('There is no such route.', '该地址不存在。'))
    if (!caller.can(code)) {
      throw new Refusal(403, say(`This needs the code ${code}.`, `此操作需要 ${code} 权限。`))
    }
  })
}

function isDeclared({ config }: RouteOptions): boolean {
  const { code, open } = config ?? {}
  return open === true ? code === undefined : typeof code === 'string' && code !== ''
}
