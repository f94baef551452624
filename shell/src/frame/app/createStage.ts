import type { SessionApp } from '@portico/shared/contract'
import type { FrameView, Layout, Place } from '../../loader/isolated/wire/methods.ts'
import { idOf, isInTab } from '../../loader/release/release.ts'
import { tabDialog } from '../../ui/focus/tabDialogs.ts'
import { clickOutside, MODAL, POPUPS, shownOf } from './popups.ts'

/** The elements of one view, as `AppView.vue` has them in the portal's page. */
export interface Stage {
  container: HTMLElement
  popups: HTMLElement
  show(active: boolean): void
  /** Shows its popups while `question` is open, even if the view is hidden. */
  whileAsking(question: Promise<boolean>): Promise<boolean>
  place(place: Place | undefined): void
  remove(): void
}

export function createStage(
  release: SessionApp,
  { content, bare }: FrameView,
  report: (layout: Layout) => void,
): Stage {
  const div = (className: string): HTMLElement =>
    Object.assign(document.createElement('div'), { className })
  const box = div(content.type === 'page' ? 'portico-scroller' : 'portico-widget')
  const [container, popups] = [div(''), div('portico-popups')]
  container.dataset['app'] = popups.dataset['app'] = idOf(release)
  box.classList.toggle('portico-bare', bare)
  popups.classList.toggle('portico-in-tab', isInTab(content))
  if (content.type === 'widget' && content.slot) box.dataset['slot'] = content.slot
  const isSmall = ['header', 'user-menu'].includes(box.dataset['slot'] ?? '')
  popups.classList.toggle('portico-cramped', isSmall)
  box.append(container)
  document.getElementById('portico')?.append(box, popups)
  let [isActive, isAsking, last] = [false, false, '']

  function measure(): void {
    if (!isActive && !isAsking) return void (last = '')
    // It may be active while its frame is hidden, and has no size until that shows.
    if (box.getClientRects().length === 0) return
    const isModal = content.type === 'page' ? tabDialog() : shownOf(MODAL)[0]
    const popup = isModal ? 'modal' : shownOf(POPUPS)[0] ? 'other' : null
    const width = box.dataset['slot'] === 'header' ? box.getBoundingClientRect().width : 0
    const layout: Layout = { height: box.scrollHeight, width, popup }
    if (last !== (last = JSON.stringify(layout))) report(layout)
  }

  function update(): void {
    box.classList.toggle('portico-away', !isActive)
    popups.style.display = isActive || isAsking ? '' : 'none'
    popups.dataset['popups'] = isActive || isAsking ? 'active' : ''
    measure()
  }

  const sizes = new ResizeObserver(measure)
  const changes = new MutationObserver(measure)
  sizes.observe(container)
  changes.observe(popups, { subtree: true, childList: true, attributeFilter: ['style', 'open'] })
  changes.observe(document.body, { childList: true })
  // A dialog may lie anywhere in a page, and moves the focus as it opens and closes.
  const measureSoon = (): void => queueMicrotask(measure)
  const events = content.type === 'page' ? ['focusin', 'resize'] : []
  for (const type of events) addEventListener(type, measureSoon)

  return {
    container,
    popups,
    show(active) {
      isActive = active
      update()
    },
    whileAsking(question) {
      isAsking = true
      update()
      return question.finally(() => ((isAsking = false), update()))
    },
    place(place) {
      const sides = Object.entries(place ?? {}).map(([side, pixels]) => `${side}: ${pixels}px;`)
      box.style.cssText = sides.join('')
      popups.classList.toggle('portico-cramped', isSmall && !place)
      if (isSmall && !place && shownOf(POPUPS)[0]) clickOutside()
    },
    remove() {
      sizes.disconnect()
      changes.disconnect()
      for (const type of events) removeEventListener(type, measureSoon)
      box.remove()
      popups.remove()
    },
  }
}
