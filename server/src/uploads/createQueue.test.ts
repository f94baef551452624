import { setImmediate } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { createQueue } from './createQueue.ts'

test('work begins when that before it has ended, even by failing', async () => {
  const enqueue = createQueue()
  const events: string[] = []
  const first = enqueue(async () => {
    await setImmediate()
    events.push('first ends')
    throw new Error('damaged')
  })
  const second = enqueue(async () => events.push('second begins'))
  await expect(first).rejects.toThrow('damaged')
  await second
  expect(events).toEqual(['first ends', 'second begins'])
})
