import { setTimeout as sleep } from 'node:timers/promises'
import { ratio, sampleInTurn, typical, type Figure } from '../figures/report.ts'
import { call } from './call.ts'
import { DATABASES, openLab, type Portal } from './openLab.ts'

const ROUNDS = 3
const sizeOf = (tenths: number) => ({
  users: tenths * 10_000,
  departments: tenths * 500,
  auditEntries: 0,
  model: { roles: tenths * 500, nodes: tenths * 2000 },
})

type Caller = 'admin' | 'helpDesk'

let edits = 0
const WRITES: Record<string, [path: string, change: (text: string) => object]> = {
  'a phone number': ['users/100', (phone) => ({ phone })],
  "a role's name": ['roles/role7', (name) => ({ name })],
  "a department's name": ['departments/7', (name) => ({ name })],
  "a node's title": ['menus/node7', (en) => ({ title: { en } })],
}
const READS = [
  ...['users', 'roles', 'menus', 'departments', 'apps', 'sessions', 'explain/matrix'],
  ...['options/roles', 'options/nodes', 'options/departments'],
]

/** What one request costs, and for how long it keeps all others waiting. */
async function costOf(portal: Portal, as: Caller, path: string, change?: (text: string) => object) {
  await portal.longestStall()
  const start = performance.now()
  const options = { cookie: portal.cookieOf(as), change: change?.(String(++edits)) }
  await call(`${portal.url}/api/system/${path}`, options)
  const ms = performance.now() - start
  await sleep(20)
  return { ms, stall: await portal.longestStall() }
}

/** A limited admin at work in a large organisation with many roles and nodes. */
export async function* benchStalls(): AsyncIterable<Figure> {
  for (const database of DATABASES) {
    const lab = openLab()
    try {
      const full = await lab.startPortal({ database, size: sizeOf(10), staffSignedIn: 0 })
      const tenth = await lab.startPortal({ database, size: sizeOf(1), staffSignedIn: 0 })

      for (const [what, write] of Object.entries(WRITES)) {
        const runs = await sampleInTurn(
          {
            desk: () => costOf(full, 'helpDesk', ...write),
            admin: () => costOf(full, 'admin', ...write),
            small: () => costOf(tenth, 'helpDesk', ...write),
          },
          ROUNDS,
        )
        const times = (name: keyof typeof runs): number[] => runs[name].map(({ ms }) => ms)
        const named = `${database}: a help desk changes ${what}`
        yield typical(
          `${named}, longest stall`,
          runs.desk.map(({ stall }) => stall),
          'ms',
          100,
        )
        yield ratio(`${named}, against an admin`, [times('desk'), times('admin')], 'ms', {
          atMost: 2,
        })
        yield ratio(`${named}, against a tenth`, [times('desk'), times('small')], 'ms', {
          atMost: 2,
        })
      }
      for (const path of READS) {
        async function afterChange(): Promise<number> {
          await costOf(full, 'admin', 'roles/role7', (name) => ({ name }))
          return (await costOf(full, 'helpDesk', path)).stall
        }
        const { stalls } = await sampleInTurn({ stalls: afterChange }, ROUNDS)
        yield typical(`${database}: a help desk reads ${path}, longest stall`, stalls, 'ms', 100)
      }
    } finally {
      await lab.close()
    }
  }
}
