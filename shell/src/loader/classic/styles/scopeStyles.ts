import { fetchFile } from '../files/fetchFile.ts'
import { scopeSheet } from './scopeSheet.ts'

export interface ScopedStyles {
  scope(style: HTMLStyleElement): void
  /** Vite asks for a lazy sheet only once, so those that did not arrive are asked for again. */
  repair(): void
}

/**
 * Scopes every sheet that an app adds, before it is painted. qiankun puts a sandboxed app's in
 * `root`. An unsandboxed app's go to the head, where they are known by being under `folder`.
 */
export function scopeStyles(root: HTMLElement, folder: string, owned: string): ScopedStyles {
  const scoped = new WeakSet<CSSStyleSheet>()
  const failed = new Map<HTMLLinkElement, HTMLStyleElement>()
  const styles = root.getElementsByTagName('style')
  const links = root.getElementsByTagName('link')

  /** The browser makes a new sheet whenever a style's text changes or it returns to the page. */
  function scope({ sheet, textContent }: HTMLStyleElement): void {
    // CSS-in-JS libraries fill an empty sheet rule by rule, under names of their own.
    if (!sheet || !textContent || scoped.has(sheet)) return
    scoped.add(sheet)
    scopeSheet(sheet, textContent, owned)
  }

  /** The link's own sheet could not be read if it came from another origin, and would be painted. */
  function takeOver(link: HTMLLinkElement): void {
    const style = Object.assign(document.createElement('style'), { media: link.media })
    // A download that has begun still ends in a sheet and an event, so both are kept from counting.
    Object.assign(link, { rel: '', media: 'not all' })
    for (const type of ['load', 'error']) {
      link.addEventListener(
        type,
        (event) => event.isTrusted && event.stopImmediatePropagation(),
        true,
      )
    }
    // Inside the link, it keeps the link's place in the cascade and leaves with it.
    link.replaceChildren(style)
    void fill(style, link)
  }

  async function fill(style: HTMLStyleElement, link: HTMLLinkElement): Promise<void> {
    try {
      style.textContent = await (await fetchFile(link.href)).text()
      scope(style)
      link.dispatchEvent(new Event('load'))
    } catch {
      failed.set(link, style)
      link.dispatchEvent(new Event('error'))
    }
  }

  function scan(): void {
    const inHead = [...document.head.querySelectorAll('link')].filter(({ href }) =>
      href.startsWith(folder),
    )
    for (const link of [...links, ...inHead]) {
      if (link.rel === 'stylesheet' && link.href) takeOver(link)
    }
    for (const style of styles) scope(style)
  }

  const observer = new MutationObserver(scan)
  observer.observe(root, { childList: true, characterData: true, subtree: true })
  observer.observe(document.head, { childList: true })

  return {
    scope,
    repair() {
      for (const [link, style] of failed) if (link.isConnected) void fill(style, link)
      failed.clear()
    },
  }
}
