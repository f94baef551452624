const WHILE_MIRRORED = `
  @media screen {
    html { overflow: hidden; overflow-anchor: none }
    /* A dialog narrows the body, to make up for a scroll bar that it takes the window to have. */
    body { width: auto !important }
  }
  @media print {
    body { padding-block: 0 !important }
  }`

/**
 * Makes the window's scrolling that of the box which `shown` gives, and returns a function to call
 * when that box or its content's height changes.
 *
 * The document really scrolls as far as the box, and the body's padding keeps all in its place. So
 * `scrollY`, `scrollHeight` and `scroll` events are the browser's own. A `scrollY` that was only
 * claimed would misplace each popup that a library puts at a rectangle's top plus `scrollY`.
 */
export function mirrorScrolling(shown: () => HTMLElement | undefined): () => void {
  const { documentElement: root, body } = document
  const scrollWindow = window.scrollTo.bind(window)
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(WHILE_MIRRORED)
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]

  function mirror(): void {
    const box = shown()
    const { scrollTop: top = 0, scrollHeight = 0, clientHeight = 0 } = box ?? {}
    const range = scrollHeight - clientHeight
    const pad = (above: number): string => `${above}px ${Math.max(range - above, 0)}px`
    if (!box && sheet.disabled) return
    sheet.disabled = !box
    body.style.paddingBlock = box ? pad(top) : ''
    scrollWindow({ top, behavior: 'instant' })
    // The window may have rounded it.
    if (box) body.style.paddingBlock = pad(scrollY)
  }

  for (const name of ['scroll', 'scrollTo', 'scrollBy'] as const) {
    for (const target of [window, root]) {
      const original = target[name].bind(target)
      target[name] = (...args: unknown[]) => {
        const box = shown()
        Reflect.apply(box?.[name] ?? original, box, args)
        mirror()
      }
    }
  }
  Object.defineProperty(root, 'scrollTop', {
    configurable: true,
    get: () => scrollY,
    set: (top: number) => window.scrollTo({ top }),
  })

  // `scrollIntoView` moves the document as well as the box, and is put right here.
  addEventListener(
    'scroll',
    ({ target }) => (target === document || target === shown()) && mirror(),
    { capture: true },
  )
  return mirror
}
