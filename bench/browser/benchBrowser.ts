import type { Demo } from '../../program/src/demo/startDemo.ts'
import { buildBaselines } from '../baselines/buildBaselines.ts'
import { amount, ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { leakOfCycles, throughTwoApps, toSignInForm, toUserRows } from './journeys.ts'
import { openStage } from './openStage.ts'
import { visit } from './visit.ts'
import { writeManyApps } from './writeManyApps.ts'

const ROUNDS = 5
const ADMIN = { username: 'admin' }

export async function* benchBrowser(): AsyncIterable<Figure> {
  const { browser, folder, serve, close } = await openStage()
  try {
    const variants = await buildBaselines(folder)
    const portico = await serve(variants.portico)
    const oneBundle = await serve(variants.oneBundle)
    const usualQiankun = await serve(variants.usualQiankun)

    const journey =
      (demo: Demo, prefetching = false) =>
      () =>
        visit(browser, demo, { ...ADMIN, prefetching }, throughTwoApps)
    const runs = await sampleInTurn(
      {
        ours: journey(portico, true),
        unready: journey(portico),
        one: journey(oneBundle),
        usual: journey(usualQiankun),
      },
      ROUNDS,
    )
    function against(
      what: string,
      step: keyof (typeof runs.ours)[0],
      base: 'one' | 'usual',
      atMost: number,
    ): Figure {
      const name = base === 'one' ? 'one bundle' : 'usual qiankun'
      const [ours, theirs] = [runs.ours.map((run) => run[step]), runs[base].map((run) => run[step])]
      return ratio(`${what}, against ${name}`, [ours, theirs], 'ms', { atMost })
    }

    const signIn = await visit(browser, portico, {}, toSignInForm)
    yield amount('JS and CSS to the sign-in form', signIn.bytes / 1000, 'kB', 80)
    const rowBytes = Math.max(...runs.ours.map(({ bytes }) => bytes))
    yield amount('JS and CSS to the rows of the user list', rowBytes / 1000, 'kB', 230)
    const requests = Math.max(...runs.unready.map((run) => run.requests))
    yield amount('Requests up to those rows', requests, '', 25)
    yield against('Time to those rows', 'ms', 'one', 1.1)
    yield against('Time to those rows', 'ms', 'usual', 0.7)
    yield against('First visit to a second app', 'secondApp', 'usual', 0.4)
    const secondApp = (name: keyof typeof runs): number[] => runs[name].map((run) => run.secondApp)
    yield ratio('The same with no prefetch', [secondApp('unready'), secondApp('usual')], 'ms')
    yield against('Switch to a cached tab', 'tabSwitch', 'one', 1.2)

    const builds = [...variants.portico.builds, ...(await writeManyApps(folder))]
    const crowded = await serve({ ...variants.portico, builds })
    const load = (demo: Demo) => async () => (await visit(browser, demo, ADMIN, toUserRows)).ms
    const { many, two } = await sampleInTurn({ many: load(crowded), two: load(portico) }, ROUNDS)
    yield ratio('Cold load with 200 apps, against 2', [many, two], 'ms', { atMost: 1.25 })

    const leak = await visit(browser, portico, { username: 'viewer' }, leakOfCycles)
    yield amount('Heap added by opening an app 100 more times', leak.heap / 1e6, 'MB', 0.5)
    yield amount('Nodes and listeners added by that', leak.nodes + leak.listeners, '', 0)
  } finally {
    await close()
  }
}
