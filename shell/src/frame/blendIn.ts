// Makes a frame act as the page that its app was written for.
import { shareFocusWithDialogs } from '../ui/focus/tabDialogs.ts'
import type { Shell } from './connect.ts'
import { passDownloads } from './passDownloads.ts'

/** Before the app's first script. */
export function blendIn(): void {
  keepCookies()
  passDownloads()
  shareFocusWithDialogs({ start: () => document.body, isShells: () => false })
  addEventListener(
    'click',
    ({ target }) => {
      const link = target instanceof Element && target.closest('a[href]')
      if (link instanceof HTMLAnchorElement) aim(link)
    },
    { capture: true },
  )

  const { open } = window
  window.open = (url = '', target = '_blank', features) => {
    const link = Object.assign(document.createElement('a'), { href: url, target })
    if (/^_(top|parent)$/.test(target)) aim(link)
    return open(url, link.target, features)
  }

  // From a hidden frame this would take the user's keys, and the shell would stop the app for it.
  window.focus = () => {}

  // Hiding the frame takes the focus from its field.
  let focused: EventTarget | null = null
  addEventListener('focusin', ({ target }) => target !== document.body && (focused = target))
  addEventListener('pointerdown', ({ target }) => target !== focused && (focused = null), true)
  addEventListener('focus', () => {
    if (document.activeElement === document.body && focused instanceof HTMLElement) {
      focused.focus({ preventScroll: true })
    }
  })
}

export function passOnShortcuts(shell: Shell): void {
  addEventListener('keydown', (event) => {
    const { ctrlKey, metaKey, defaultPrevented, key } = event
    // The browser would print the frame as a picture, cut wherever a sheet ends.
    const act = { k: shell.search, p: () => print() }[String(key).toLowerCase()]
    if (!(ctrlKey || metaKey) || defaultPrevented || !act) return
    event.preventDefault()
    void act()
  })
}

/** A frame on another site than the portal's keeps only cookies that say that they are for one. */
function keepCookies(): void {
  const { get, set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie') ?? {}
  if (!isSecureContext || !set) return
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get,
    set: (cookie) => set.call(document, `${cookie}; SameSite=None; Secure; Partitioned`),
  })
}

/** The frame may not move the portal, and the portal shows no other site's page in it. */
function aim(link: HTMLAnchorElement): void {
  if (!link.protocol.startsWith('http') || !/^(_top|_parent|_self)?$/.test(link.target)) return
  if (link.origin !== location.origin) link.target = '_blank'
  else if (link.target) link.target = '_self'
}
