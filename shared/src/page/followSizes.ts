import { isHidden } from './isHidden.ts'

export interface Sizes {
  /** Returns what ends it. */
  follow(box: HTMLElement): () => void
  /** For when a view has come back on screen. */
  check(): void
}

/** Sends `resize` to the window whenever the box of a view has changed, and never while none has one. */
export function followSizes(): Sizes {
  const known = new Map<HTMLElement, string>()
  const sizeOf = (box: HTMLElement): string => `${box.offsetWidth} ${box.offsetHeight}`

  function announce(): void {
    const hasChanged = [...known].some(([box, size]) => !isHidden(box) && size !== sizeOf(box))
    if (hasChanged) dispatchEvent(new Event('resize'))
  }

  addEventListener(
    'resize',
    (event) => {
      const boxes = [...known.keys()]
      // What a hidden page measures may be its size from before, so it hears again once it shows.
      for (const box of boxes) known.set(box, isHidden(box) ? '' : sizeOf(box))
      // As in an isolated app's frame while it is hidden.
      const hasNoRoom = boxes.length > 0 && boxes.every((box) => box.offsetWidth === 0)
      if (hasNoRoom) event.stopImmediatePropagation()
    },
    { capture: true },
  )

  // A frame later, as a listener that changes sizes would otherwise be a loop to the observer.
  const check = (): void => void requestAnimationFrame(announce)
  const observer = new ResizeObserver(check)
  return {
    check,
    follow(box) {
      known.set(box, sizeOf(box))
      observer.observe(box, { box: 'border-box' })
      return () => {
        known.delete(box)
        observer.unobserve(box)
      }
    },
  }
}
