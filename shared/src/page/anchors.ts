import { decode } from '../contract/paths.ts'

/** Within the view, as a hidden tab may have the same ids. */
function targetOf(container: Element, url: string): Element | null {
  const name = CSS.escape(decode(/#(.*)/s.exec(url)?.[1] ?? ''))
  return name ? container.querySelector(`#${name}, a[name="${name}"]`) : null
}

/** Scrolls to what the hash of `url` names, once the page has rendered. */
export function showAnchor(container: Element, url: string): void {
  if (url.includes('#')) requestAnimationFrame(() => targetOf(container, url)?.scrollIntoView())
}

/** Left to the browser, `<a href="#part">` would find a hidden tab's part, or change a frame's URL. */
export function followAnchors(container: HTMLElement, go: (hash: string) => void): void {
  container.addEventListener('click', (event) => {
    const { target, defaultPrevented, ctrlKey, metaKey, shiftKey } = event
    const link = target instanceof Element ? target.closest('a[href^="#"]:not([target])') : null
    const hash = link?.getAttribute('href') ?? ''
    if (defaultPrevented || ctrlKey || metaKey || shiftKey || !targetOf(container, hash)) return
    event.preventDefault()
    go(hash)
  })
}
