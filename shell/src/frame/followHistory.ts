import type { Shell } from './connect.ts'
import { settings } from './settings.ts'

/** How an app that routes by itself writes the portal's URLs in its own address. */
export interface Routes {
  toPortal(address: URL | Location): string | undefined
  toAddress(url: string): string
  shareTab(one: string, other: string): boolean
}

export interface Follower {
  /** Moves the app's router, and not the tab. */
  moveTo(url: string): void
  /** Joins the app's address to the tab that shows `url`. */
  join(shell: Shell, id: string, url: string): void
  /** The tab has moved to `url`. */
  follow(url: string): void
  activate(active: boolean): void
}

/**
 * Keeps an app's address and its tab's URL the same. The browser's history is the portal's, so the
 * frame adds nothing to it: the app's moves replace its one entry, and the shell adds its own.
 */
export function followHistory(routes: Routes, onMove: () => void = () => {}): Follower {
  const replaceState = history.replaceState.bind(history)
  const states = new Map<string, unknown>()
  let tab: { shell: Shell; id: string; url: string; active: boolean } | undefined
  let telling = 0
  let isPush = false

  const current = (): string | undefined => routes.toPortal(location)
  const isAt = (url: string): boolean =>
    new URL(routes.toAddress(url), origin).href === location.href

  const pageAt = (address: URL): string | undefined =>
    isPage(address) ? routes.toPortal(address) : undefined

  async function tell(replace: boolean): Promise<void> {
    onMove()
    const url = current()
    if (url) states.set(url, history.state)
    if (!tab || !url || isAt(tab.url)) return
    const { shell, id, active } = tab
    const stays = routes.shareTab(url, tab.url)
    if (stays) {
      tab.url = url
      telling++
    }
    await shell.navigate(id, url, replace).finally(() => stays && telling--)
    // Another tab has opened for it. A hidden app is left where it is, or it might go on for ever.
    if (!stays && active && telling === 0) moveTo(tab.url)
  }

  function moveTo(url: string): void {
    if (isAt(url)) return
    const oldURL = location.href
    const state = states.get(url) ?? null
    replaceState(state, '', new URL(routes.toAddress(url), origin))
    dispatchEvent(new PopStateEvent('popstate', { state }))
    if (new URL(oldURL).hash === location.hash) return
    dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: location.href }))
  }

  const write =
    (replace: boolean): History['pushState'] =>
    (state, title, url) => {
      replaceState(state, title, url)
      void tell(replace)
    }
  const go = (delta = 0): void => (delta ? void tab?.shell.go(tab.id, delta) : location.reload())
  Object.assign(history, {
    pushState: write(false),
    replaceState: write(true),
    go,
    back: () => go(-1),
    forward: () => go(1),
  })

  addEventListener('popstate', ({ isTrusted }) => isTrusted && void tell(!isPush))
  // A plain link, or `location.hash = …`. Older browsers lack this, and keep an entry for each.
  if ('navigation' in window) {
    navigation.addEventListener('navigate', (event) => {
      const { navigationType, cancelable, formData, downloadRequest, destination } = event
      // Firefox tells of a download twice, the second time as if it were a page.
      const isDownload = downloadRequest !== null || event.sourceElement?.hasAttribute('download')
      if (navigationType !== 'push' || !cancelable || formData || isDownload) return
      event.preventDefault()
      const url = destination.sameDocument ? undefined : pageAt(new URL(destination.url))
      if (tab && url) {
        // The next document could not tell that this was a step forward.
        void tab.shell.navigate(tab.id, url, false)
        if (!routes.shareTab(url, tab.url)) return
        telling++
      }
      isPush = true
      location.replace(destination.url)
      isPush = false
    })
  }

  // A link to another tab's page opens that, and the app's router never leaves this one.
  addEventListener(
    'click',
    (event) => {
      const link = event.target instanceof Element && event.target.closest('a[href]')
      if (!tab || !(link instanceof HTMLAnchorElement) || !isPlain(event, link)) return
      const url = pageAt(new URL(link.href))
      if (!url || routes.shareTab(url, tab.url)) return
      event.preventDefault()
      // Angular's router goes on regardless, but leaves a modified click to the browser.
      Object.defineProperty(event, 'altKey', { value: true })
      void tab.shell.navigate(tab.id, url, false)
    },
    { capture: true },
  )

  return {
    moveTo,
    join(shell, id, url) {
      tab = { shell, id, url, active: true }
      void tell(true)
    },
    follow(url) {
      // While the shell hears of the app's own moves, it is behind the app.
      if (!tab || telling > 0) return
      tab.url = url
      moveTo(url)
    },
    activate(active) {
      if (!tab || tab.active === active) return
      tab.active = active
      if (active) moveTo(tab.url)
    },
  }
}

/** Not another site, a file or a call of the gateway. */
function isPage(address: URL): boolean {
  const { app, apiPath } = settings
  const isCall = [`/api/apps/${app}`, apiPath].some((path) =>
    `${address.pathname}/`.startsWith(`${path}/`),
  )
  return address.origin === origin && !isCall && !/\.\w{2,5}$/.test(address.pathname)
}

/** Whether a click would load its link in this frame. */
function isPlain(event: MouseEvent, link: HTMLAnchorElement): boolean {
  const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey
  const isHere = /^(_self)?$/.test(link.target) && !link.hasAttribute('download')
  // Such a link is a button, whose script cancels the click.
  const isButton = /^(#!?|#[^/!].*)?$/.test(link.getAttribute('href') ?? '')
  return isHere && !isModified && !isButton
}
