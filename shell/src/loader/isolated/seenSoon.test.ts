// @vitest-environment happy-dom
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { effectScope, shallowRef } from 'vue'
import { placeFrame } from './placeFrame.ts'
import { shellMethods } from './shellMethods.ts'

const userActivation = { isActive: false }

beforeEach(() => {
  vi.useFakeTimers()
  userActivation.isActive = false
  vi.stubGlobal('navigator', { userActivation })
})
afterEach(() => (vi.useRealTimers(), void vi.unstubAllGlobals()))

/** A widget in a slot. This DOM has no frames. */
function widget() {
  document.body.innerHTML = '<main><div><button></button></div></main>'
  const frame = document.querySelector('button')
  const acted = vi.fn()
  const host = { open: acted, navigate: acted, go: acted }
  const content = { type: 'widget', slot: 'record' }
  const isActive = shallowRef(true)
  const view = { container: frame.parentElement, content, host, active: () => isActive.value }
  const views = new Map([[1, view]])
  const layout = shallowRef({ popup: null })
  const scope = effectScope()
  const showing = { layout, active: view.active, asking: () => false, place: (at) => at && acted() }
  scope.run(() => placeFrame(frame, view, showing))
  addEventListener('keydown', acted)
  onTestFinished(() => (scope.stop(), removeEventListener('keydown', acted)))

  return {
    acted,
    frame,
    isActive,
    shell: shellMethods(
      { host, release: { name: 'guest' } },
      {
        views,
        hasFocus: () => document.activeElement === frame,
        layOut: (next) => (layout.value = next),
      },
    ),
    close: () => (views.clear(), scope.stop()),
    async tapAfter(ms: number, meanwhile = () => {}) {
      await vi.advanceTimersByTimeAsync(ms)
      expect(acted).not.toHaveBeenCalled()
      meanwhile()
      frame.focus()
      userActivation.isActive = true
      await vi.advanceTimersByTimeAsync(1000)
    },
  }
}

describe.each([
  ['open', '/lab/form'],
  ['navigate', 1, '/lab/form'],
  ['go', 1, -1],
  ['search'],
  ['layOut', { popup: 'other' }],
])('a frame’s %s', (name, ...args) => {
  test('counts when the tap that caused it is seen just after', async () => {
    const { shell, tapAfter, acted } = widget()
    void shell[name](...args)
    await tapAfter(100)
    expect(acted).toHaveBeenCalledOnce()
  })

  test('does not count on a later tap', async () => {
    const { shell, tapAfter, acted } = widget()
    void shell[name](...args)
    await tapAfter(600)
    expect(acted).not.toHaveBeenCalled()
  })

  test('does not count once its view has closed', async () => {
    const { shell, tapAfter, acted, close } = widget()
    void shell[name](...args)
    await tapAfter(100, close)
    expect(acted).not.toHaveBeenCalled()
  })
})

test.each([['open', '/lab/form'], ['navigate', 1, '/lab/form'], ['go', 1, -1], ['search']])(
  'a hidden frame’s %s does not count on the tap that shows it',
  async (name, ...args) => {
    const { shell, tapAfter, acted, isActive } = widget()
    isActive.value = false
    void shell[name](...args)
    await tapAfter(100, () => (isActive.value = true))
    expect(acted).not.toHaveBeenCalled()
  },
)

test('a popup shows when the pointer that opened it is seen just after', async () => {
  const { shell, frame } = widget()
  shell.layOut({ popup: 'other' })
  await vi.advanceTimersByTimeAsync(100)
  frame.dispatchEvent(new Event('pointerover', { bubbles: true }))
  await vi.advanceTimersByTimeAsync(1000)
  expect(frame.classList).toContain('portico-grown')
})
