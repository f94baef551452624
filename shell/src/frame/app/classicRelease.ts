import { appOfPath, classicPathOf, pathOf, type SessionApp } from '@portico/shared/contract'
import type { Host } from '@portico/shared/host'
import { effectScope } from 'vue'
import { createProps } from '../../loader/classic/createProps.ts'
import { createAddresses } from '../../loader/classic/navigation/createAddresses.ts'
import { forwardHandlers } from '../../loader/classic/page/forwardHandlers.ts'
import { readEntry } from '../../loader/classic/readEntry.ts'
import { hearVue } from '../../loader/errors/hearVue.ts'
import type { FrameState } from '../../loader/isolated/wire/methods.ts'
import type { LoadedRelease } from '../../loader/release/release.ts'
import type { Shell } from '../connect.ts'
import { followHistory } from '../followHistory.ts'
import { pageAt, tabAt } from '../tabAt.ts'

const PAGE_STYLES =
  'html { color-scheme: light; background: #fff } body { margin: 0 } html, body, #portico, .portico-scroller, [data-app]:not([data-popups]), [data-name] { height: 100% }'

const urlOf = ({ pathname, search, hash }: URL | Location): string => pathname + search + hash

/** A classic app has a frame for each tab, so it keeps the real `history` and its styles need no scope. */
export function classicRelease(release: SessionApp, shell: Shell): LoadedRelease {
  const isOwn = (url: string): boolean => appOfPath(pathOf(url)) === release.name
  let host: Host

  // It expects a plain page, with none of the portal's styles.
  for (const sheet of document.styleSheets) sheet.disabled = true
  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = PAGE_STYLES

  const state = () => host.getState() as FrameState
  const isHeld = (url: string): boolean =>
    !state().user || pageAt(state(), classicPathOf(url))?.page !== undefined
  const addresses = createAddresses(release, isHeld)
  const tabOf = (url: string) => tabAt(state(), classicPathOf(url))
  const replaceState = history.replaceState.bind(history)
  let last = ''

  const follower = followHistory(
    {
      toPortal: (address) =>
        isOwn(address.pathname) && address.hash ? addresses.of(urlOf(address)) : urlOf(address),
      toAddress: addresses.of,
      shareTab: (one, other) => isOwn(one) && isOwn(other) && tabOf(one) === tabOf(other),
    },
    () => {
      if (addresses.learn(last, urlOf(location))) startAgainAt(last)
      last = urlOf(location)
    },
  )

  /** A hash router has shown itself by going home, and may be past hearing of another route. */
  function startAgainAt(url: string): void {
    replaceState(null, '', addresses.of(url))
    history.pushState = history.replaceState = () => {}
    location.reload()
  }

  /** Hands the tab over if the hash of its URL names another page than the path does. */
  function givesWay(id: string, url: string): boolean {
    const isOther = tabOf(addresses.of(url)) !== tabOf(url)
    if (isOther) void shell.navigate(id, addresses.of(url), true)
    return isOther
  }

  async function mount(container: HTMLElement): Promise<void> {
    const { promise: failure, reject } = Promise.withResolvers<never>()
    const sandbox = (await readEntry(release, reject)).sandboxWith({
      container,
      props: effectScope().run(() => createProps(release, host)) as () => object,
      beforeLoad(own) {
        Object.defineProperty(own, '__porticoLocation__', { value: location })
        forwardHandlers(own)
      },
      beforeMount() {},
    })
    await Promise.race([sandbox.mount(), failure])
    hearVue(container)
  }

  return {
    async mount(given) {
      const isRoot = (url: string): boolean => ['/', `/${release.name}`].includes(url)
      host = {
        ...given,
        canOpen: (url) => isRoot(classicPathOf(url)) || (isOwn(url) && isHeld(url)),
      }
    },
    unmount: async () => {},
    views: {
      async open({ id, content, container }) {
        const url = content.type === 'page' ? content.url : `/${release.name}`
        if (givesWay(id, url)) return
        // After a reload or a plain link, the frame knows better than its tab where it is.
        last = addresses.of(isOwn(location.pathname) ? urlOf(location) : url)
        if (last !== urlOf(location)) replaceState(null, '', last)
        await mount(container)
        follower.join(shell, id, url)
        // The portal shows a hash router's `#`, as it does for an app in its own page.
        const hasGainedHash = last === addresses.of(url) && last !== url && location.hash !== ''
        if (hasGainedHash) void shell.navigate(id, last, true)
      },
      navigate: async (id, url) => (givesWay(id, url) || follower.follow(url), true),
      activate: (_, active) => follower.activate(active),
      mayClose: async () => true,
      close() {},
    },
  }
}
