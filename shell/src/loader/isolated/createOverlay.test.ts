// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { createOverlay } from './createOverlay.ts'

function setUp() {
  vi.useFakeTimers()
  const frame = document.body.appendChild(document.createElement('div'))
  const { show, end } = createOverlay(frame, () => {})
  onTestFinished(() => (end(), frame.remove(), void vi.useRealTimers()))
  const offered: string[] = []
  const offer = (_, slot) => slot && offered.push(slot.json)
  const view = { id: 'a', host: { offer }, active: () => true }

  /** A thousand messages in one second. */
  function flood(keyOf: (id: number) => number) {
    for (let id = 1; id <= 1000; id++) {
      show(view, [{ key: keyOf(id), name: 'shop:order', json: `{"id":${id}}` }])
      vi.advanceTimersByTime(1)
    }
  }
  return { offered, flood, end }
}

test('widgets get new props ten times a second, and always the last', () => {
  const { offered, flood } = setUp()
  flood(() => 1)
  vi.runAllTimers()
  expect(offered).toHaveLength(10)
  expect(offered.at(-1)).toBe('{"id":1000}')
})

test('a slot that is gone at once mounts nothing, and leaves nothing', () => {
  const { offered, flood, end } = setUp()
  flood((id) => id)
  expect(document.querySelectorAll('.portico-overlay > *')).toHaveLength(1)
  end()
  vi.runAllTimers()
  expect(offered).toEqual([])
  expect(document.querySelector('.portico-overlay')).toBeNull()
})
