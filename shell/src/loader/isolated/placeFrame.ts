import { useEventListener } from '@vueuse/core'
import { computed, onScopeDispose, watch, watchEffect, type Ref } from 'vue'
import type { ViewOpening } from '../release/release.ts'
import { focusFrame } from './guardFocus.ts'
import type { Layout, Place } from './wire/methods.ts'
import './frames.css'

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
  const main = container.closest('main') ?? document.body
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
  container.append(frame)
  growForPopups(frame, container, main, showing)
}

/** A widget's frame would clip its popups, so while one is open it lies over the whole page. */
function growForPopups(
  frame: HTMLIFrameElement,
  container: HTMLElement,
  main: HTMLElement,
  { layout, place }: Showing,
): void {
  const hasPopup = computed(() => Boolean(layout.value?.popup))
  let isPointedAt = false
  useEventListener('pointerover', ({ target }) => (isPointedAt = target === frame))

  function grow(): void {
    const [{ top, left, width, height }, own] = [main, container].map((element) =>
      element.getBoundingClientRect(),
    ) as [DOMRect, DOMRect]
    for (const [side, pixels] of Object.entries({ top, left, width, height })) {
      frame.style.setProperty(`--page-${side}`, `${pixels}px`)
    }
    place({ top: own.top - top, left: own.left - left, width: own.width })
  }

  // The card keeps its size while the frame is elsewhere.
  watchEffect(() => (container.style.height = `${layout.value?.height ?? 0}px`))
  onScopeDispose(() => (container.style.height = ''))
  watch(hasPopup, (isOpen) => {
    // Only for a user who is at the widget, or it could cover the others at will.
    const isUsed = document.activeElement === frame && navigator.userActivation.isActive
    const grows = isOpen && (isPointedAt || isUsed)
    if (grows) grow()
    else place(undefined)
    frame.classList.toggle('portico-grown', grows)
  })
  useEventListener('resize', () => frame.classList.contains('portico-grown') && grow())
}

/** A dialog of the shell hides every frame, and the browser returns the focus to nothing hidden. */
function keepFocus(frame: HTMLIFrameElement): void {
  let hadFocus = false
  useEventListener('blur', () => setTimeout(() => (hadFocus = document.activeElement === frame)))
  useEventListener('focusin', ({ target }) => {
    if (target instanceof Element && !target.closest('dialog')) hadFocus = false
  })
  useEventListener(document, 'close', () => hadFocus && !frame.hidden && focusFrame(frame), {
    capture: true,
  })
}
