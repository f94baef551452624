import { useEventListener } from '@vueuse/core'
import { LoadError } from '../release/failure.ts'

const FIELDS = 'input, textarea, select, [contenteditable]'
const MOST_THEFTS = 3
/** A finger sends the page no event when it lands on a frame, so there only typing is guarded. */
const TYPING_MS = 1000

/**
 * A frame on screen can take the focus whenever it likes, and with it the keys that the user means
 * for a field beside it. This gives the focus back, and gives up a frame that keeps doing it.
 */
export function guardFocus(frame: HTMLIFrameElement, fail: (error: Error) => void): void {
  let field: HTMLElement | undefined
  let lastKey: KeyboardEvent | undefined
  let isPointedAt = false
  let thefts = 0

  function isUsersChoice(): boolean {
    const isTyping = lastKey !== undefined && performance.now() - lastKey.timeStamp < TYPING_MS
    if (isTyping) return lastKey?.key === 'Tab' || isPointedAt
    return isPointedAt || matchMedia('(any-pointer: coarse)').matches
  }

  function check(): void {
    if (document.activeElement !== frame) return
    if (!field?.isConnected || field.getClientRects().length === 0 || isUsersChoice()) {
      return void (field = undefined)
    }
    field.focus()
    if (++thefts < MOST_THEFTS) return
    fail(new LoadError({ kind: 'unruly' }, 'A frame kept taking the focus.'))
  }

  const capture = { capture: true }
  useEventListener('keydown', (event) => (lastKey = event), capture)
  useEventListener('pointerover', ({ target }) => (isPointedAt = target === frame), capture)
  useEventListener(
    'focusin',
    ({ target }) => {
      field = target instanceof HTMLElement && target.matches(FIELDS) ? target : undefined
    },
    capture,
  )
  // The frame becomes the active element only after this event.
  useEventListener('blur', () => setTimeout(check))
}
