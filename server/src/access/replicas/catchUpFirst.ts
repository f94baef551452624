import type { FastifyInstance } from 'fastify'

const NEEDS_DATA = /^\/(api|apps)\//

/**
 * Makes a request wait for what other replicas have committed, before its permission is checked.
 * Polling alone would let a user save on one replica and not find the change on the next.
 */
export function catchUpFirst(app: FastifyInstance): void {
  app.addHook('onRequest', (request, _reply, done) => {
    const { settings, follower } = app.services
    // SQLite has no replicas. The poll is enough for an operator's commands.
    const mayLag = settings.databaseUrl || !follower.isInTouch
    const { url = '', config } = request.routeOptions
    if (!mayLag || !(NEEDS_DATA.test(url) || config.origin === 'app')) return done()
    follower.catchUp().then(() => done(), done)
  })
}
