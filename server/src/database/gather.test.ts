import { setImmediate } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { gather } from './gather.ts'

test('calls of one turn share a query, and a later call never gets its answer', async () => {
  const slow = Promise.withResolvers()
  const query = vi.fn().mockReturnValueOnce(slow.promise).mockResolvedValueOnce('later')
  const ask = gather(query)
  const together = Promise.all([ask('a'), ask('b'), ask('a')])
  await setImmediate()

  expect(await ask('a')).toBe('later')
  slow.resolve('earlier')
  expect(await together).toEqual(['earlier', 'earlier', 'earlier'])
  expect(query.mock.calls).toEqual([[['a', 'b']], [['a']]])
})

test('a failure reaches those who shared the query, and nobody after them', async () => {
  const ask = gather(vi.fn().mockRejectedValueOnce(new Error('away')).mockResolvedValue('back'))
  const outcomes = await Promise.allSettled([ask('a'), ask('b')])
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected'])
  expect(await ask('a')).toBe('back')
})
