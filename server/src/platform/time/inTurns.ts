import { performance } from 'node:perf_hooks'
import { setImmediate } from 'node:timers/promises'

const TURN_MS = 10
/** Few enough for the parameters of one query. */
const BATCH_SIZE = 500

const currentLoop = (): number => performance.nodeTiming.uvMetricsInfo.loopCount

/** All work of a process shares its one event loop, and so this. */
let turn = { loop: -1, since: 0 }

/** Lets other requests go on, if this turn of the event loop has lasted long. Otherwise it is free. */
export async function giveWay(): Promise<void> {
  const loop = currentLoop()
  if (loop === turn.loop) {
    if (performance.now() - turn.since < TURN_MS) return
    // The first may come before the loop has looked at its sockets again.
    do await setImmediate()
    while (currentLoop() === loop)
  }
  turn = { loop: currentLoop(), since: performance.now() }
}

/** Batches of items, with a chance for other requests between them. */
export async function* inTurns<Item>(
  items: readonly Item[],
  onBatch?: (done: number, total: number) => void,
): AsyncGenerator<Item[]> {
  for (let done = 0; done < items.length;) {
    await giveWay()
    yield items.slice(done, (done += BATCH_SIZE))
    onBatch?.(Math.min(done, items.length), items.length)
  }
}

/** As `items.map`, with such a chance before each item. */
export async function mapInTurns<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) {
    await giveWay()
    results.push(map(item))
  }
  return results
}

/** Runs work that yields wherever it can be paused. */
export async function runInTurns<Result>(steps: Iterator<unknown, Result>): Promise<Result> {
  for (;;) {
    await giveWay()
    const step = steps.next()
    if (step.done) return step.value
  }
}
