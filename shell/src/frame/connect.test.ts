// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import type { Shell } from './connect.ts'

const fetch = vi.fn<typeof globalThis.fetch>()
vi.stubGlobal('fetch', fetch)
const { renew } = await import('./connect.ts')

/** Renews over a network that gives these statuses in turn, and loses a request at each 0. */
async function renewOver(...statuses: number[]) {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  fetch.mockImplementation(async () => {
    const status = statuses.shift()
    if (!status) throw new TypeError('Failed to fetch')
    return new Response(null, { status })
  })
  const ticket = vi.fn(async () => 'a ticket')
  const renewing = renew({ ticket } as unknown as Shell)
  await vi.runAllTimersAsync()
  return { failure: await renewing, tickets: ticket.mock.calls.length }
}

test('a renewal that is lost is made again, with a new ticket', async () => {
  expect(await renewOver(0, 502, 204, 204)).toEqual({ failure: undefined, tickets: 3 })
})

test('one that is refused is not', async () => {
  expect(await renewOver(403)).toEqual({ failure: { kind: 'status', status: 403 }, tickets: 1 })
})
