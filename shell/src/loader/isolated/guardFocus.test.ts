// @vitest-environment happy-dom
import { expect, onTestFinished, test, vi } from 'vitest'
import { effectScope } from 'vue'
import { guardFocus } from './guardFocus.ts'

/** A frame on screen beside an element of the portal, which has the focus. */
function guardedFrame(markup: string, isInHeader = false) {
  vi.useFakeTimers()
  // This DOM has no frames and no layout.
  let resized: () => void
  vi.stubGlobal(
    'ResizeObserver',
    class extends ResizeObserver {
      constructor(callback) {
        super((resized = callback))
      }
    },
  )
  document.body.innerHTML = `<button></button>${markup}`
  const [frame, owner] = document.body.children as unknown as [HTMLIFrameElement, HTMLElement]
  for (const one of [frame, owner]) {
    one.style.visibility = 'visible'
    one.getClientRects = () => ({ length: one.hidden ? 0 : 1 }) as DOMRectList
  }
  owner.focus()
  const fail = vi.fn()
  const scope = effectScope()
  const guard = scope.run(() => guardFocus(frame, () => undefined, fail, isInHeader))
  onTestFinished(() => (scope.stop(), vi.useRealTimers(), void vi.unstubAllGlobals()))

  return {
    fail,
    owner,
    blurred: guard.blurred,
    point: () => frame.dispatchEvent(new Event('pointerover')),
    show: (isShown: boolean) => ((frame.hidden = !isShown), resized()),
    async takeFocus(meanwhile = () => {}) {
      frame.focus()
      expect(document.activeElement).toBe(frame)
      meanwhile()
      await vi.advanceTimersByTimeAsync(50)
      expect(document.activeElement).toBe(owner.isConnected ? owner : document.body)
    },
  }
}

test('the focus of a double tap may come late, each time that it hides the frame', async () => {
  const { fail, show, takeFocus } = guardedFrame('<button></button>')
  for (let time = 0; time < 5; time++) {
    show(true)
    show(false)
    await takeFocus()
    await takeFocus()
  }
  expect(fail).not.toHaveBeenCalled()
  await takeFocus()
  expect(fail).toHaveBeenCalledOnce()
})

test('a late focus counts once, even if the page that had it has gone', async () => {
  const { fail, owner, show, takeFocus } = guardedFrame('<input>')
  show(false)
  await takeFocus(() => owner.remove())
  await vi.advanceTimersByTimeAsync(1000)
  expect(fail).not.toHaveBeenCalled()
})

test.each([
  { type: 'text', isPointedAt: false, failures: 1 },
  { type: 'text', isPointedAt: true, failures: 0 },
  { type: 'password', isPointedAt: true, failures: 1 },
])('a hidden frame takes the focus from a field: %o', async ({ type, isPointedAt, failures }) => {
  const { fail, point, show, takeFocus } = guardedFrame(`<input type="${type}">`)
  if (isPointedAt) point()
  show(false)
  await takeFocus()
  expect(fail).toHaveBeenCalledTimes(failures)
})

test('a widget gets no focus from a password by saying that it has just lost it', async () => {
  const { point, blurred, takeFocus } = guardedFrame('<input type="password">', true)
  point()
  blurred()
  await takeFocus()
  await takeFocus(blurred)
})
