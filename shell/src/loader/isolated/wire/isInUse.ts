// The shell and each frame watch their own document, as neither hears the other's keys.

export const FIELDS = 'input, textarea, select, [contenteditable]'
/** A finger sends a document no event when it lands on a frame, so then only typing counts. */
const TYPING_MS = 1000

let lastKey: KeyboardEvent | undefined
let usesFinger = false

addEventListener('keydown', (event) => (lastKey = event), true)
addEventListener('pointerdown', (event) => (usesFinger = event.pointerType === 'touch'), true)
addEventListener('focusin', () => lastKey?.key === 'Tab' && (lastKey = undefined), true)

/** Whether `holder`, which has just lost the focus, is a field that the user did not mean to leave. */
export function isInUse(holder: unknown): boolean {
  if (!(holder instanceof Element) || !holder.matches(FIELDS) || !isShown(holder)) return false
  if (lastKey?.key === 'Tab') return false
  return !usesFinger || (lastKey !== undefined && performance.now() - lastKey.timeStamp < TYPING_MS)
}

/** Whether the user may have moved the focus with no pointer, by Tab or by a finger. */
export function mayBeMoving(): boolean {
  return lastKey?.key === 'Tab' || usesFinger || matchMedia('(pointer: coarse)').matches
}

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0
}
