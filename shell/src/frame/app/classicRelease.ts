import { appOfPath, pathOf, type SessionApp } from '@portico/shared/contract'
import type { Host } from '@portico/shared/host'
import { effectScope } from 'vue'
import { createProps } from '../../loader/classic/createProps.ts'
import { readEntry } from '../../loader/classic/readEntry.ts'
import type { LoadedRelease } from '../../loader/release/release.ts'
import type { Shell } from '../connect.ts'
import { followHistory } from '../followHistory.ts'

const PAGE_STYLES =
  'html { color-scheme: light; background: #fff } body { margin: 0 } html, body, #portico, .portico-scroller, [data-app]:not([data-popups]), [data-name] { height: 100% }'

/** A router whose base ends in a slash may not know the URL without one. */
const withSlash = (url: string): string => url.replace(/^(\/[^/?#]+)(?=$|[?#])/, '$1/')

/** A classic app has its frame to itself, so it keeps the real `history` and its styles need no scope. */
export function classicRelease(release: SessionApp, shell: Shell): LoadedRelease {
  const isOwn = (url: string): boolean => appOfPath(pathOf(url)) === release.name
  let host: Host

  // It expects a plain page, with none of the portal's styles.
  for (const sheet of document.styleSheets) sheet.disabled = true
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = PAGE_STYLES

  const replaceState = history.replaceState.bind(history)
  const follower = followHistory({
    toPortal: ({ pathname, search, hash }) => pathname + search + hash,
    toAddress: withSlash,
    shareTab: (one, other) => isOwn(one) && isOwn(other),
  })

  async function mount(container: HTMLElement): Promise<void> {
    const { promise: failure, reject } = Promise.withResolvers<never>()
    const sandbox = (await readEntry(release, reject)).sandboxWith({
      container,
      props: effectScope().run(() => createProps(release, host)) as () => object,
      beforeLoad: (own) => Object.defineProperty(own, '__porticoLocation__', { value: location }),
      beforeMount() {},
    })
    await Promise.race([sandbox.mount(), failure])
  }

  return {
    mount: async (given) => void (host = given),
    unmount: async () => {},
    views: {
      async open({ id, content, container }) {
        const url = content.type === 'page' ? content.url : `/${release.name}`
        // After a reload or a plain link, the frame knows better than its tab where it is.
        if (!isOwn(location.pathname)) replaceState(null, '', withSlash(url))
        await mount(container)
        follower.join(shell, id, url)
      },
      navigate: async (_, url) => (follower.follow(url), true),
      activate: (_, active) => follower.activate(active),
      mayClose: async () => true,
      close() {},
    },
  }
}
