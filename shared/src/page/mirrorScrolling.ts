import { isHidden } from './isHidden.ts'

const WHILE_MIRRORED = `
  @media screen {
    html { width: 100%; box-sizing: content-box; overflow: hidden; overflow-anchor: none }
    /* A dialog narrows the body, to make up for a scroll bar that it takes the window to have. */
    body { width: auto !important }
  }
  body { padding-inline: 0 !important }
  @media print {
    html, body { padding: 0 !important }
  }`

/** Gives the box of the page whose code is calling, or nothing if that code is another's. */
type Claim = () => { box: Element | undefined } | undefined

const claims: Claim[] = []
const boxes = new Set<HTMLElement>()
let sheet: CSSStyleSheet | undefined
let scrollWindow: (to: ScrollToOptions) => void

const shown = (): HTMLElement | undefined =>
  [...boxes].find((box) => !isHidden(box) && box.offsetWidth > 0)

/**
 * The document really scrolls as far as the box on screen, and padding keeps all in its place. So
 * `scrollY`, `scrollHeight` and `scroll` events are the browser's own. A `scrollY` that was only
 * claimed would misplace each popup that a library puts at a rectangle's top plus `scrollY`.
 */
export function mirror(): void {
  const box = shown()
  if (!sheet || (!box && sheet.disabled)) return
  const { scrollTop: top = 0, scrollLeft: left = 0 } = box ?? {}
  const down = box ? box.scrollHeight - box.clientHeight : 0
  const across = box ? box.scrollWidth - box.clientWidth : 0
  const around = (before: number, range: number): string =>
    range > 0 ? `${before}px ${Math.max(range - before, 0)}px` : ''
  function pad(x: number, y: number): void {
    document.documentElement.style.paddingInline = around(Math.abs(x), across)
    document.body.style.paddingBlock = around(y, down)
  }

  sheet.disabled = !box
  pad(left, top)
  scrollWindow({ left, top, behavior: 'instant' })
  // The window may have rounded them.
  pad(scrollX, scrollY)
}

/** Has the window mirror `box` whenever that is on screen. Returns what ends it. */
export function mirrorBox(box: HTMLElement, content: Element): () => void {
  const sizes = new ResizeObserver(mirror)
  for (const element of [box, content]) sizes.observe(element)
  // A loading skeleton lies beside the content.
  const siblings = new MutationObserver(mirror)
  siblings.observe(box, { childList: true })
  boxes.add(box)
  return () => {
    sizes.disconnect()
    siblings.disconnect()
    boxes.delete(box)
    queueMicrotask(mirror)
  }
}

/** Makes the window's `scrollTo` and the like move the caller's own box, or else the one on screen. */
export function takeScrolling(claim: Claim): void {
  if (claims.push(claim) > 1) return
  const root = document.documentElement
  scrollWindow = window.scrollTo.bind(window)
  sheet = new CSSStyleSheet({ disabled: true })
  sheet.replaceSync(WHILE_MIRRORED)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]

  for (const name of ['scroll', 'scrollTo', 'scrollBy'] as const) {
    window[name] = root[name] = (...args: unknown[]) => {
      const { box } = claims.map((one) => one()).find(Boolean) ?? { box: shown() }
      if (box) Reflect.apply(box[name], box, args)
      mirror()
    }
  }
  Object.defineProperties(root, {
    scrollTop: { get: () => scrollY, set: (top: number) => scrollTo({ top }) },
    scrollLeft: { get: () => scrollX, set: (left: number) => scrollTo({ left }) },
  })

  // `scrollIntoView` moves the document as well as the box, and is put right here.
  addEventListener(
    'scroll',
    ({ target }) => (target === document || boxes.has(target as HTMLElement)) && mirror(),
    { capture: true },
  )
}
