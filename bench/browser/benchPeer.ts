import { setTimeout as sleep } from 'node:timers/promises'
import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'
import { load, toSignInForm, toUserRows, type Load } from './journeys.ts'
import { openStage } from './openStage.ts'
import { servePeer } from './servePeer.ts'
import { visit, type Visit } from './visit.ts'

const ROUNDS = 5
const ADMIN = { username: 'admin' }

type Journey = (visit: Visit) => Promise<Load>

const toPeersRows: Journey = (visit) => load(visit, '/system/user', '.el-table__row')

function again(journey: Journey): Journey {
  return async (visit) => {
    await journey(visit)
    await sleep(1000)
    await visit.page.goto('about:blank')
    return journey(visit)
  }
}

/** The portal beside a build of RuoYi-Vue3. With no such folder, there is nothing to measure. */
export async function* benchPeer({ peer: folder }: { peer?: string }): AsyncIterable<Figure> {
  if (!folder) return
  const server = await servePeer(folder)
  const peer = { url: server.listeningOrigin, password: '' }
  const { browser, serve, close } = await openStage()
  try {
    const portico = await serve()
    const races = [
      ['Time to the rows of the user list', ADMIN, toUserRows, toPeersRows, 0.5],
      ['The same with a warm cache', ADMIN, again(toUserRows), again(toPeersRows), 0.5],
      ['Time to the sign-in form', {}, toSignInForm, toSignInForm, 0.4],
    ] as const
    for (const [what, visitor, ourWay, theirWay, atMost] of races) {
      const { ours, theirs } = await sampleInTurn(
        {
          ours: async () => (await visit(browser, portico, visitor, ourWay)).ms,
          theirs: async () => (await visit(browser, peer, visitor, theirWay)).ms,
        },
        ROUNDS,
      )
      yield ratio(`${what}, against RuoYi-Vue3`, [ours, theirs], 'ms', { atMost })
    }
  } finally {
    await close()
    await server.close()
  }
}
