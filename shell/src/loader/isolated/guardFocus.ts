import { useEventListener, useIntervalFn } from '@vueuse/core'
import { LoadError } from '../release/failure.ts'

const FIELDS = 'input, textarea, select, [contenteditable]'
const MOST_THEFTS = 3
const CHECK_MS = 40
/** A finger sends the page no event when it lands on a frame, so then only typing is guarded. */
const TYPING_MS = 1000

/**
 * A frame can take the focus whenever it likes, and with it the keys that the user means for
 * something else. This gives the focus back. It gives up a frame that keeps taking it from a field,
 * and at once one that takes it while hidden, which none does by accident: see `blendIn.ts`.
 */
export function guardFocus(frame: HTMLIFrameElement, fail: (error: Error) => void): void {
  let holder = document.activeElement
  let lastKey: KeyboardEvent | undefined
  let isPointedAt = false
  let usesFinger = false
  let thefts = 0

  function isUsersChoice(): boolean {
    if (isPointedAt || !holder?.matches(FIELDS) || !isShown(holder)) return true
    const isTyping = lastKey !== undefined && performance.now() - lastKey.timeStamp < TYPING_MS
    return isTyping ? lastKey?.key === 'Tab' : usesFinger
  }

  function check(): void {
    const { activeElement } = document
    const isTaken = activeElement === frame && holder !== frame
    const isHidden = isTaken && !isShown(frame)
    if (!isHidden && (!isTaken || isUsersChoice())) return void (holder = activeElement)

    if (holder instanceof HTMLElement) holder.focus()
    if (!isHidden && ++thefts < MOST_THEFTS) return
    fail(new LoadError({ kind: 'unruly' }, 'A frame took the focus.'))
  }

  // This page hears nothing when the focus passes from one frame to another.
  const { pause, resume } = useIntervalFn(check, CHECK_MS)
  const capture = { capture: true }
  useEventListener('keydown', (event) => (lastKey = event), capture)
  useEventListener('pointerover', ({ target }) => (isPointedAt = target === frame), capture)
  useEventListener('pointerdown', (event) => (usesFinger = event.pointerType === 'touch'), capture)
  useEventListener('focusin', () => (holder = document.activeElement), capture)
  useEventListener('focus', () => (pause(), (holder = document.activeElement)))
  // The frame becomes the active element only after this event.
  useEventListener('blur', () => (resume(), setTimeout(check)))
}

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0
}
