import type { ViewRequest } from '../contract/protocol.ts'

/**
 * All that is outside a fullscreen element is covered and inert, so the view's popups move into it
 * for that time. Returns what ends it.
 */
export function followFullscreen({ container, popups }: ViewRequest): () => void {
  const place = document.createComment('')
  let moved: Element | null = null

  function putBack(): void {
    if (moved) place.replaceWith(moved)
    moved = null
  }

  function follow(): void {
    putBack()
    const element = document.fullscreenElement
    if (container.contains(element)) moved = popups
    // It is in a dialog, so only the lists of selects and the like can come.
    else if (popups.contains(element)) moved = popups.querySelector('[id*="-popper-container-"]')
    if (!element || !moved || moved.contains(element)) return void (moved = null)
    moved.replaceWith(place)
    element.append(moved)
  }

  document.addEventListener('fullscreenchange', follow)
  return () => {
    document.removeEventListener('fullscreenchange', follow)
    putBack()
  }
}

/** A hidden tab that stayed in fullscreen would leave the portal inert. */
export function leaveFullscreen({ container, popups }: ViewRequest): void {
  const element = document.fullscreenElement
  if (container.contains(element) || popups.contains(element)) void document.exitFullscreen()
}
