import { expect, onTestFinished, test, vi } from 'vitest'
import { greetPage } from './greetPage.ts'
import { openChannel } from './wire/openChannel.ts'

/** A frame that calls the shell, on a machine where each call takes `costMs` to read. */
function frameAt(costMs: number, echo = (word: number) => word) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] })
  let port!: MessagePort
  const contentWindow = {
    postMessage: (_: string, __: string, [own]: [MessagePort]) => (port = own),
  }
  const { promise: stopped, resolve: fail } = Promise.withResolvers<Error>()
  const work = () => void vi.advanceTimersByTime(costMs)
  const page = greetPage({ contentWindow } as never, 'http://app.localhost', { work }, fail)
  onTestFinished(() => (page.end(), void vi.useRealTimers()))
  const shell = openChannel<{ work(): void }>(port, { echo })
  const calls = (length: number) => Promise.all(Array.from({ length }, () => shell.work()))
  return (length: number) => Promise.race([stopped.then(String), calls(length).then(() => 'read')])
}

test.each([0, 5])('a flood is stopped where a message takes %i ms to read', async (costMs) => {
  expect(await frameAt(costMs)(2500)).toContain('too many messages')
})

test('a frame that waits for the shell may go on', async () => {
  const send = frameAt(5)
  for (let round = 0; round < 10; round++) expect(await send(500)).toBe('read')
})

test('a frame cannot claim that the shell has caught up', async () => {
  const send = frameAt(5, () => 0)
  for (let round = 0; round < 3; round++) await send(500)
  expect(await send(600)).toContain('too many messages')
})
