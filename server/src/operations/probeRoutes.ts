import type { Routes } from '../http/Routes.ts'

const OPEN = { config: { permission: 'open' }, schema: { hide: true } } as const

export const probeRoutes: Routes = async (app) => {
  // It ignores the database, since restarting the portal would not bring that back.
  app.get('/healthz', OPEN, async () => ({ status: 'ok' }))

  app.get('/readyz', OPEN, async () => {
    await app.services.follower.catchUp()
    return { status: 'ok' }
  })
}
