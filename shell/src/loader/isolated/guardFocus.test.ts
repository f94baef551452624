// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { effectScope } from 'vue'
import { guardFocus } from './guardFocus.ts'

/** A frame on screen beside a button of the portal, which has the focus. */
function guardedFrame() {
  vi.useFakeTimers()
  // This DOM has no frames and no layout.
  const frame = document.createElement('input') as HTMLElement as HTMLIFrameElement
  const button = document.createElement('button')
  document.body.replaceChildren(frame, button)
  frame.getClientRects = () => ({ length: frame.hidden ? 0 : 1 }) as DOMRectList
  button.focus()
  const fail = vi.fn()
  const scope = effectScope()
  const guard = scope.run(() => guardFocus(frame, () => undefined, fail))
  onTestFinished(() => (scope.stop(), void vi.useRealTimers()))

  return {
    fail,
    point: () => frame.dispatchEvent(new Event('pointerover')),
    hide: () => (frame.hidden = true),
    leave: () => guard?.leaving(),
    async takeFocus() {
      frame.focus()
      expect(document.activeElement).toBe(frame)
      await vi.advanceTimersByTimeAsync(50)
      expect(document.activeElement).toBe(button)
    },
  }
}

test('the focus of a click that opens another page may come late, but only once', async () => {
  const { fail, point, leave, hide, takeFocus } = guardedFrame()
  for (const step of [point, leave, hide]) step()
  await takeFocus()
  expect(fail).not.toHaveBeenCalled()
  leave()
  await takeFocus()
  expect(fail).toHaveBeenCalledOnce()
})

test.each([
  ['has not asked for a page', ['point', 'hide'], 0],
  ['was not under the pointer', ['leave', 'hide'], 0],
  ['asked once it was hidden', ['point', 'hide', 'leave'], 0],
  ['asked a second ago', ['point', 'leave', 'hide'], 1000],
] as const)('a hidden frame that takes the focus is given up if it %s', async (_, steps, ms) => {
  const frame = guardedFrame()
  for (const step of steps) frame[step]()
  await vi.advanceTimersByTimeAsync(ms)
  await frame.takeFocus()
  expect(frame.fail).toHaveBeenCalledOnce()
})
