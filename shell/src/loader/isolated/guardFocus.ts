import { useEventListener, useIntervalFn } from '@vueuse/core'
import { onScopeDispose } from 'vue'
import { isUsable, putFocus } from '../../ui/focus/elements.ts'
import { LoadError } from '../release/failure.ts'
import { FIELDS, isInUse, isShown, mayBeMoving } from './wire/isInUse.ts'

export const PASSWORDS = '[type=password], [autocomplete$=password]'
const MOST_THEFTS = 3
const CHECK_MS = 40
/** By then the user is at work elsewhere, and a frame that answers late would get those keys. */
const ANSWER_MS = 1000

/** Asks a frame whether a field of its own was in use, which only it can know. */
type WasInUse = () => Promise<unknown> | undefined

const guarded = new WeakMap<Element, WasInUse>()
/** What had the focus at the last look. A frame becomes that only through its own guard. */
let holder: Element | null = null

export interface FocusGuard {
  /** The frame says that the focus has left it, which may have been too soon for this page to see. */
  blurred(): void
  hasFocus(): boolean
}

/**
 * A frame can take the focus whenever it likes, and with it the keys that the user means for
 * something else. This gives the focus back, and gives up a frame that keeps taking it from a field.
 * A frame that `isAlwaysShown` may not take it from anything, field or not. Neither the pointer nor
 * a finger excuses it at a password, as `frames.css` lets neither reach it then.
 */
export function guardFocus(
  frame: HTMLIFrameElement,
  wasInUse: WasInUse,
  fail: (error: Error) => void,
  isAlwaysShown = false,
): FocusGuard {
  let isPointedAt = false
  let thefts = 0
  let sinceHidden = 0
  guarded.set(frame, wasInUse)

  /**
   * The focus of a click can reach this page after the click has hidden the frame, and a quick click
   * can reach a frame that has just been hidden. Only a field or another frame is worth a theft, and
   * a click from one of those has left the pointer on the frame.
   */
  function isUnruly(owner: Element | null): boolean {
    if (isShown(frame)) return ++thefts >= MOST_THEFTS
    const guardedFields = isPointedAt ? PASSWORDS : `${FIELDS}, iframe`
    return (isUsable(owner) && owner.matches(guardedFields)) || ++sinceHidden >= MOST_THEFTS
  }

  function giveBack(owner: Element | null): void {
    // It goes first, or it could take the focus once more and go with it.
    if (isUnruly(owner)) fail(new LoadError({ kind: 'unruly' }, 'A frame took the focus.'))
    holder = owner
    if (owner instanceof HTMLIFrameElement && isShown(owner)) return putFocus(owner)
    if (owner instanceof HTMLElement) owner.focus()
    // The owner is the body, or has gone with its page.
    if (document.activeElement === frame) frame.blur()
  }

  function noteHolder(): void {
    const { activeElement } = document
    if (!activeElement || !guarded.has(activeElement)) holder = activeElement
  }

  async function check(): Promise<void> {
    if (document.activeElement !== frame) return noteHolder()
    const before = holder
    holder = frame
    if (before === frame) return
    if (!isShown(frame)) return giveBack(before)
    if (isAlwaysShown && before?.matches(PASSWORDS)) {
      // Only a click from another window can be to blame.
      if (!isPointedAt) thefts = MOST_THEFTS
      return giveBack(before)
    }
    if (isPointedAt || !before || !isShown(before)) return
    if (isInUse(before)) return giveBack(before)
    if (isAlwaysShown && !mayBeMoving() && !before.matches('header iframe')) return giveBack(before)

    const asked = performance.now()
    const isTheft = (await guarded.get(before)?.()) === true
    const isInTime = performance.now() - asked < ANSWER_MS && document.activeElement === frame
    if (isTheft && isInTime) giveBack(before)
  }

  noteHolder()
  // This page hears nothing when the focus passes from one frame to another.
  const { pause, resume } = useIntervalFn(check, CHECK_MS)
  const capture = { capture: true }
  // A click is judged before the pointer moves on.
  const point = ({ target }: Event) => (void check(), (isPointedAt = target === frame))
  useEventListener('pointerover', point, capture)
  useEventListener('focusin', noteHolder, capture)
  useEventListener('focus', () => (pause(), noteHolder()))
  // The frame becomes the active element only after this event.
  useEventListener('blur', () => (resume(), setTimeout(check)))

  const showing = new ResizeObserver(() => isShown(frame) && (sinceHidden = 0))
  showing.observe(frame)
  onScopeDispose(() => showing.disconnect())

  return {
    hasFocus: () => (void check(), document.activeElement === frame),
    blurred() {
      void check()
      // Under the pointer it may take the focus from another frame anyway, so a lie gains it nothing.
      const { activeElement } = document
      const isInAnother = activeElement && activeElement !== frame && guarded.has(activeElement)
      if (isInAnother && isPointedAt && isShown(frame)) holder = frame
    },
  }
}
