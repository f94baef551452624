import { useEventListener, useIntervalFn } from '@vueuse/core'
import { computed, onScopeDispose, watch, watchEffect, type Ref } from 'vue'
import { putFocus } from '../../ui/focus/elements.ts'
import type { ViewOpening } from '../release/release.ts'
import { PASSWORDS } from './guardFocus.ts'
import { seenSoon } from './seenSoon.ts'
import { isShown } from './wire/isInUse.ts'
import type { Layout, Place } from './wire/methods.ts'
import './frames.css'

/** A grown frame keeps its place in the header, so a larger one would cover the shell's buttons. */
const IN_HEADER = { width: 200, height: 34 }
const LOOK_MS = 100

interface Showing {
  isSite: boolean
  /** Unset until the frame has something to show. */
  layout: Readonly<Ref<Layout | undefined>>
  active(): boolean
  asking(): boolean
  place(place: Place | undefined): void
}

/** Puts a frame on the page. It stays where it is put, as to move it would reload it. */
export function placeFrame(frame: HTMLIFrameElement, view: ViewOpening, showing: Showing): void {
  const { container, content } = view
  const { layout, active, asking } = showing
  const main =
    container.closest('main') ??
    container.closest('.layout')?.querySelector('main') ??
    document.body
  frame.classList.add('portico-frame')

  watchEffect(() => {
    const { height = 0, popup = null } = layout.value ?? {}
    frame.hidden = !active() && !asking()
    if (frame.hidden && document.activeElement === frame) main.focus()
    frame.style.setProperty('--height', `${height}px`)
    frame.classList.toggle('portico-starting', !layout.value)
    frame.classList.toggle('portico-asking', asking())
    frame.classList.toggle('portico-modal', popup === 'modal')
  })
  keepFocus(frame)

  if (content.type === 'page') {
    frame.classList.add(showing.isSite ? 'portico-site' : 'portico-pages')
    return main.append(frame)
  }
  const isInHeader = content.slot === 'header'
  container.append(frame)
  // The widget's place keeps its size while the frame is elsewhere. Chrome lays out no empty frame.
  watchEffect(() => {
    const { height = 0, width = 0 } = layout.value ?? {}
    const { style } = container
    style.height = `${Math.min(height || 1, isInHeader ? IN_HEADER.height : Infinity)}px`
    if (isInHeader) style.width = `${Math.min(width || 1, IN_HEADER.width)}px`
  })
  onScopeDispose(() => (container.style.height = container.style.width = ''))
  // A pointer that only crosses the header would let it lie unseen on a password field.
  growForPopups(frame, container, main, showing, () => !isInHeader || !showsPassword(main))
}

function showsPassword(main: HTMLElement): boolean {
  const fields = [...main.querySelectorAll(PASSWORDS)]
  return fields.some((field) => isShown(field) && !field.closest('.portico-away'))
}

/** A widget's frame would clip its popups, so while one is open it lies over the whole page. */
function growForPopups(
  frame: HTMLIFrameElement,
  container: HTMLElement,
  main: HTMLElement,
  { layout, place }: Showing,
  mayGrow: () => boolean,
): void {
  const hasPopup = computed(() => Boolean(layout.value?.popup))
  let isPointedAt = false
  useEventListener('pointerover', ({ target }) => (isPointedAt = target === frame))

  const watching = useIntervalFn(() => mayGrow() || shrink(), LOOK_MS, { immediate: false })

  function grow(): void {
    watching.resume()
    const [page, own] = [main.getBoundingClientRect(), container.getBoundingClientRect()]
    // From above the page it reaches down, but covers no more of the header than it did.
    const top = main.contains(container) ? page.top : Math.min(own.top, page.top)
    const { left, width } = page
    const { style } = frame
    const [from, to, below] = [own.left - left, own.right - left, own.bottom - top]
    const outline = `M${from} 0H${to}V${below}H${width}V${page.bottom}H0V${below}H${from}Z`
    style.clipPath = top < page.top ? `path("${outline}")` : ''

    // In a page's slot, a fixed box starts from the tab's corner and not from the window's.
    frame.classList.add('portico-grown')
    setSides({ top: 0, left: 0 })
    const corner = frame.getBoundingClientRect()
    setSides({ top: top - corner.top, left: left - corner.left, width, height: page.bottom - top })
    place({ top: own.top - top, left: own.left - left, width: own.width })
  }

  function setSides(sides: Record<string, number>): void {
    for (const [side, pixels] of Object.entries(sides)) {
      frame.style.setProperty(`--page-${side}`, `${pixels}px`)
    }
  }

  function shrink(): void {
    watching.pause()
    frame.classList.remove('portico-grown')
    frame.style.clipPath = ''
    place(undefined)
  }

  const isGrown = (): boolean => frame.classList.contains('portico-grown')
  const isUsed = (): boolean =>
    isPointedAt || (document.activeElement === frame && navigator.userActivation.isActive)
  watch(hasPopup, async (isOpen, _, onCleanup) => {
    let isStale = false
    onCleanup(() => (isStale = true))
    // Only for a user who is at the widget, or it could cover the others at will.
    const isWanted = isOpen && (await seenSoon(isUsed))
    if (isStale) return
    if (isWanted && mayGrow()) grow()
    else shrink()
  })
  useEventListener('resize', () => isGrown() && grow())
  // One in the header outlasts every page, so a click beside it has to end this.
  if (main.contains(container)) return
  useEventListener('pointerdown', () => isGrown() && shrink())
  // A dialog is still open after that, and shows again for a user who comes back.
  useEventListener(frame, 'pointerover', () => hasPopup.value && mayGrow() && grow())
}

/** A dialog of the shell hides every frame, and the browser returns the focus to nothing hidden. */
function keepFocus(frame: HTMLIFrameElement): void {
  let hadFocus = false
  useEventListener('blur', () => setTimeout(() => (hadFocus = document.activeElement === frame)))
  useEventListener('focusin', ({ target }) => {
    if (target instanceof Element && !target.closest('dialog')) hadFocus = false
  })
  useEventListener(document, 'close', () => hadFocus && !frame.hidden && putFocus(frame), {
    capture: true,
  })
}
