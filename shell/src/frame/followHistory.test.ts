// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest'
import { followHistory } from './followHistory.ts'

vi.stubGlobal('origin', location.origin)
const appOf = (url) => url.split('/')[1]
const follower = followHistory({
  toPortal: ({ pathname }) => pathname,
  toAddress: (url) => url,
  shareTab: (one, other) => appOf(one) === appOf(other),
})

/** The app pushes `url`, and its tab goes back before the shell has answered. */
async function pushWhileGoingBack(url: string) {
  const answer = Promise.withResolvers()
  follower.moveTo('/stock/parts')
  follower.join({ navigate: () => answer.promise }, 'tab', '/stock/parts')
  history.pushState(null, '', url)
  follower.follow('/stock/start')
  answer.resolve(appOf(url) === 'stock')
  await new Promise((resolve) => setTimeout(resolve))
  return location.pathname
}

test('an app follows its tab while the shell is refusing it another app’s page', async () => {
  expect(await pushWhileGoingBack('/people/all')).toBe('/stock/start')
})

test('an app stays ahead of its tab while the shell hears of its own move', async () => {
  expect(await pushWhileGoingBack('/stock/orders')).toBe('/stock/orders')
})
