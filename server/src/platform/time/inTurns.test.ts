import { expect, onTestFinished, test, vi } from 'vitest'
import { giveWay, runInTurns } from './inTurns.ts'

test('work goes on while its turn is short, and then lets the event loop go round', async () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => now.mockRestore())
  await new Promise((resolve) => setImmediate(() => setImmediate(resolve)))
  await giveWay()

  const order: unknown[] = []
  setImmediate(() => order.push('other'))
  function* steps() {
    for (const ms of [4, 8, 12, 16]) {
      order.push(ms)
      now.mockReturnValue(ms)
      yield
    }
    return 'done'
  }
  expect(await runInTurns(steps())).toBe('done')
  expect(order).toEqual([4, 8, 12, 'other', 16])
})
