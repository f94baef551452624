import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { call } from './call.ts'
import { DATABASES, openLab } from './openLab.ts'
import { CONNECTIONS, putUnderLoad, WARM_UP_SECONDS, type Load } from './putUnderLoad.ts'
import type { ServerProcess } from './startProcess.ts'

const ROUNDS = 7
const SIZE = { users: 1000, departments: 50, auditEntries: 0 }

const NEWS = JSON.stringify({ id: 1, title: 'A short piece of news', departmentId: 1 })

export async function* benchCalls(): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    try {
      const service = await lab.startBare({ BODY: NEWS })
      const plan = { database, size: SIZE, staffSignedIn: CONNECTIONS, serviceUrl: service.url }
      const portal = await lab.startPortal(plan)

      async function* compare(what: string, path: string, bare: ServerProcess, atLeast: number) {
        const load = (server: ServerProcess) => () => putUnderLoad(server, path, portal.staff)
        for (const server of [portal, bare])
          await putUnderLoad(server, path, portal.staff, WARM_UP_SECONDS)
        const runs = await sampleInTurn({ ours: load(portal), bare: load(bare) }, ROUNDS)
        const both = (key: keyof Load): [number[], number[]] => [
          runs.ours.map((run) => run[key]),
          runs.bare.map((run) => run[key]),
        ]
        // With PostgreSQL on the same cores, a rate would measure those.
        if (database === 'SQLite') {
          yield ratio(`${database}: ${what}`, both('perSecond'), 'calls/s', { atLeast })
        }
        yield ratio(`${database}: processor time for ${what}`, both('cpuUs'), 'µs')
      }

      const role = '/api/system/roles/staff'
      const BODY = await call(portal.url + role, { cookie: portal.cookieOf('admin') })
      const route = await lab.startBare({ BODY })
      yield* compare('authorised calls, against a bare route', role, route, 0.5)

      const proxy = await lab.startBare({ UPSTREAM: service.url })
      yield* compare('gateway calls, against a bare proxy', '/api/apps/business/news/1', proxy, 0.7)
    } finally {
      await lab.close()
    }
  }
}
