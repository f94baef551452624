import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { addRollouts } from './addRollouts.ts'
import { call } from './call.ts'
import { DATABASES, openLab, type Portal } from './openLab.ts'
import { CONNECTIONS, putUnderLoad, WARM_UP_SECONDS } from './putUnderLoad.ts'

const ROUNDS = 7
const SIZE = {
  ...{ users: 100_000, departments: 5000, auditEntries: 0 },
  model: { roles: 5000, nodes: 20_000 },
}

let edits = 0

/** The processor time of a session that nothing has been worked out for. */
async function firstSessionUs(portal: Portal): Promise<number> {
  const change = { name: `Staff ${++edits}` }
  await call(`${portal.url}/api/system/roles/staff`, { cookie: portal.cookieOf('admin'), change })
  const before = await portal.usage()
  await Promise.all(portal.staff.map((cookie) => call(`${portal.url}/api/session`, { cookie })))
  return (((await portal.usage()).cpuMs - before.cpuMs) * 1000) / portal.staff.length
}

/** The worst case: nearly every user has a mix of releases that no other has. */
export async function* benchRollouts(): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    try {
      const { url: serviceUrl } = await lab.startBare({ BODY: '{}' })
      async function start(percent: number): Promise<Portal> {
        const plan = { database, size: SIZE, staffSignedIn: CONNECTIONS, serviceUrl }
        const portal = await lab.startPortal(plan)
        await addRollouts(portal, percent)
        return portal
      }
      const [rolling, plain] = [await start(50), await start(100)]
      async function compare(what: string, cost: (portal: Portal) => Promise<number>) {
        const subjects = { rolling: () => cost(rolling), plain: () => cost(plain) }
        const runs = await sampleInTurn(subjects, ROUNDS)
        const named = `${database}: ${what} under 20 rollouts, against none`
        return ratio(named, [runs.rolling, runs.plain], 'µs', { atMost: 1.2 })
      }

      const path = '/api/apps/business/news/1'
      for (const one of [rolling, plain]) await putUnderLoad(one, path, one.staff, WARM_UP_SECONDS)
      const callUs = async (one: Portal) => (await putUnderLoad(one, path, one.staff)).cpuUs
      yield await compare('a gateway call', callUs)
      yield await compare("a user's first session after a change", firstSessionUs)
    } finally {
      await lab.close()
    }
  }
}
