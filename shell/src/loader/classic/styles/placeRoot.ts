import { mirrorBox } from '@portico/shared/host'
import { onScopeDispose, watch } from 'vue'

/** Where a classic app's root belongs: in one of its tabs, which may be hidden. */
export interface Place {
  container(): HTMLElement | undefined
  isShown(): boolean
}

/** How long a page that returns to its tab has to render, before the tab's scrolling gives way. */
const RENDER_MS = 600

export const scrollerOf = (container: Element | undefined): HTMLElement | undefined =>
  container?.closest<HTMLElement>('.portico-scroller') ?? undefined

/** Moves the root from tab to tab until the calling scope ends, and tells the app of its size. */
export function placeRoot(root: HTMLElement, { container, isShown }: Place): void {
  const shown = (): HTMLElement | undefined => (isShown() ? container() : undefined)

  function moveTo(next: HTMLElement | undefined): void {
    root.classList.toggle('portico-parked', !next)
    // A view's container goes at once, and the app may look for its elements to unmount.
    const parent = next ?? document.body
    if (next) next.style.height = '100%'
    if (parent !== root.parentElement) parent.append(root)
  }

  /** The app goes on rendering, and a chart must not find itself 0 px wide. */
  function leave(last: HTMLElement): void {
    root.style.width = `${last.clientWidth}px`
    // The tab keeps its scrolling while the app shows another page.
    if (scrollerOf(last)?.scrollTop) last.style.minHeight = `${root.offsetHeight}px`
  }

  // At once, while the tab that is left can still be measured.
  watch(
    () => [container(), shown()] as const,
    ([next, nowShown], before) => {
      const wasShown = before?.[1]
      if (wasShown && wasShown !== nowShown) leave(wasShown)
      moveTo(next)
    },
    { immediate: true, flush: 'sync' },
  )

  let size = ''
  watch(
    shown,
    (current, _, onCleanup) => {
      const area = scrollerOf(current)
      if (!current || !area) return
      root.style.width = ''
      const timer = setTimeout(() => (current.style.minHeight = ''), RENDER_MS)
      const sizes = new ResizeObserver(() => {
        const last = size
        size = `${area.clientWidth} ${area.clientHeight}`
        if (last && last !== size) dispatchEvent(new Event('resize'))
      })
      sizes.observe(area)
      onCleanup(() => (clearTimeout(timer), sizes.disconnect()))
      onCleanup(mirrorBox(area, root))
    },
    { immediate: true, flush: 'post' },
  )
  onScopeDispose(() => moveTo(undefined))
}
