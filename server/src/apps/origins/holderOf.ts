import type { FastifyRequest } from 'fastify'
import { admit, type Actor } from '../../access/actors/admit.ts'

/** The signed-in user, if they hold the app whose origin the request has come to. */
export async function holderOf(request: FastifyRequest): Promise<Actor | undefined> {
  const { access, sessions } = request.server.services
  const snapshot = access.current()
  const session = await sessions.of(request)
  const actor = session && admit(snapshot, session.user, [])
  return actor?.grants.apps.has(request.appOrigin?.app ?? '') ? actor : undefined
}
