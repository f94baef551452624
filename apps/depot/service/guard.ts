import type { FastifyInstance, FastifyRequest } from 'fastify'
import { holds, type Data, type User } from './data.ts'

declare module 'fastify' {
  interface FastifyRequest {
    user: User
  }
  interface FastifyContextConfig {
    open?: boolean
    code?: string
  }
}

export const OK = { code: 200, msg: 'Done' }

export function tokenOf({ headers }: FastifyRequest): string {
  return headers.authorization?.replace('Bearer ', '') ?? ''
}

/** As RuoYi does, it answers every refusal with HTTP 200, and puts the real status in the body. */
export function guard(app: FastifyInstance, data: Data): void {
  app.decorateRequest('user')
  app.setErrorHandler<Error>((error, _request, reply) =>
    reply.code(200).send({ code: 500, msg: error.message }),
  )

  app.addHook('onRequest', async (request, reply) => {
    const { open, code } = request.routeOptions.config
    if (open) return
    const id = data.tokens.get(tokenOf(request))
    const user = data.users.find(({ userId }) => userId === id)
    if (!user) return reply.send({ code: 401, msg: 'Not signed in' })
    if (code && !holds(data, user, code)) return reply.send({ code: 403, msg: 'Not allowed' })
    request.user = user
  })
}
