import { PassThrough } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { createEventStreams } from './createEventStreams.ts'

test('in a crowd every page hears of a change, or that its session ended', async () => {
  let revision = 1
  let announce
  const access = { current: () => ({ revision }), onChange: (listener) => (announce = listener) }
  const sessions = {
    liveAmong: async (ids) => new Map(ids.flatMap((id) => (id === '249' ? [] : [[id, null]]))),
  }
  const streams = createEventStreams({ access, sessions }, (error) => expect.unreachable(error))
  onTestFinished(streams.close)
  const heard = Array.from({ length: 250 }, () => '')
  for (const page of heard.keys()) {
    streams.add(
      String(page),
      new PassThrough().on('data', (text) => (heard[page] = String(text))),
      { id: page },
    )
  }

  revision = 2
  announce('everyone')
  await expect.poll(() => heard.at(-1)).toContain('signed-out')
  expect(new Set(heard.slice(0, -1))).toEqual(
    new Set(['event: revision\ndata: {"revision":2}\n\n']),
  )
})
