import { createDepot } from '../../../apps/depot/service/createDepot.ts'
import { createData } from '../../../apps/depot/service/data.ts'

export const DEPOT_ACCOUNTS = [
  { username: 'admin', description: 'all of the depot, and nothing of the portal' },
  { username: 'clerk', description: 'lists, adds and exports parts' },
]

export interface Depot {
  /** The three settings that make it the portal's back end. */
  env: Record<string, string>
  setPassword(password: string): void
  close(): Promise<void>
}

/** Runs the back end of the old system that the demo shows. */
export async function startDepot(): Promise<Depot> {
  const data = createData(crypto.randomUUID())
  const server = createDepot(data)
  const url = await server.listen({ host: '127.0.0.1', port: 0 })
  // A portal that fails to start must not be kept waiting by it.
  server.server.unref()
  return {
    env: { PORTICO_BACKEND: 'ruoyi', PORTICO_BACKEND_URL: url, PORTICO_BACKEND_APP: 'depot' },
    setPassword: (password) => data.users.forEach((user) => (user.password = password)),
    close: () => server.close(),
  }
}
