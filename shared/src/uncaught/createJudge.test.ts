// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { createJudge } from './createJudge.ts'

function start() {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const [report, tell] = [vi.fn(), vi.fn()]
  const judge = createJudge({ report, tell })
  function hear(reason: unknown, wait = 200) {
    const portico = { app: 'shop', isShown: false }
    judge(Object.assign(new Event('unhandledrejection'), { reason, portico }) as never)
    vi.advanceTimersByTime(wait)
  }
  return { report, tell, hear, click: () => dispatchEvent(new Event('click')) }
}

test('a timer’s error is told once, but a poll that fails does not silence a save', () => {
  const { tell, hear, click } = start()
  const bug = new Error('Again')
  const call = Object.assign(new Error('It is down.'), { name: 'ApiError' })
  for (const error of [bug, call]) {
    for (let n = 0; n < 5; n++) hear(error, 1000)
    click()
    hear(error)
  }
  expect(tell.mock.calls).toEqual([[''], ['It is down.'], ['It is down.']])
})

test('a loop leaves room for other errors, and is reported again a minute later', () => {
  const { report, hear } = start()
  for (let n = 0; n < 50; n++) hear('loop', 0)
  for (let n = 0; n < 50; n++) hear(`other ${n}`, 0)
  expect(report).toHaveBeenCalledTimes(30)
  expect(report.mock.calls[10]).toEqual([{ message: 'other 0', stack: '' }])
  vi.advanceTimersByTime(60_000)
  hear('loop')
  expect(report).toHaveBeenCalledTimes(31)
})

test('a report has frames with no query, and nothing of an object’s data or an invalid form', () => {
  const { report, hear } = start()
  const message = 'Quoted\n    at fake (/apps/other/1/a.js:1:1)'
  const stack = `Error: ${message}\n    at go (${location.origin}/page?token=secret:3:4)`
  hear({ name: 'Error', message, stack })
  for (const reason of [{ phone: '555' }, Object.create(null), null]) hear(reason)
  for (const reason of [false, { name: [{ field: 'name' }] }, { _isRouter: true }]) hear(reason)
  expect(report.mock.calls.flat()).toEqual([
    { message: `Error: ${message}`, stack: 'at go (/page:3:4)' },
    ...['An object', 'An object', 'null'].map((message) => ({ message, stack: '' })),
  ])
})
