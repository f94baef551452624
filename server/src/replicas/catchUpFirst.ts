import type { FastifyInstance } from 'fastify'

const NEEDS_DATA = /^\/(api|apps)\//

/**
 * Makes a request wait for what other replicas have committed, before its permission is checked.
 * Polling alone would let a user save on one replica and not find the change on the next.
 */
export function catchUpFirst(app: FastifyInstance): void {
  app.addHook('onRequest', async ({ routeOptions }) => {
    if (!NEEDS_DATA.test(routeOptions.url ?? '')) return
    const { settings, follower } = app.services
    // SQLite has no replicas. The poll is enough for an operator's commands.
    if (settings.databaseUrl || !follower.isInTouch) await follower.catchUp()
  })
}
