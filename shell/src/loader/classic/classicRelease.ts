import type { SessionApp } from '@portico/shared/contract'
import type { Host } from '@portico/shared/host'
import { effectScope, onScopeDispose, shallowReactive, type EffectScope } from 'vue'
import { appOf, type Tab } from '../../state/tabs/tab.ts'
import { createQueue } from '../release/createQueue.ts'
import { LoadError } from '../release/failure.ts'
import type { Sandbox } from '../release/qiankun.ts'
import type { LoadedRelease, ReleaseViews, ViewOpening } from '../release/release.ts'
import { watchTyping } from '../release/watchTyping.ts'
import { createInstance } from './createInstance.ts'
import { createProps } from './createProps.ts'
import { createNavigation, type Shell } from './navigation/createNavigation.ts'
import { createStage } from './styles/createStage.ts'

interface View extends Pick<ViewOpening, 'container' | 'host'> {
  tab: Tab | undefined
  generation: number | undefined
}

/**
 * Presents an app written for plain qiankun as a release. Such an app has one router and renders as
 * it mounts, so its first view mounts it, and all its views take turns to show that one root.
 */
export function classicRelease(loaded: SessionApp, shell: Shell): LoadedRelease {
  if (!('CSSScopeRule' in window)) {
    throw new LoadError({ kind: 'browser' }, 'A classic app needs CSS @scope.')
  }
  const navigation = createNavigation(loaded, shell)
  const stage = createStage(loaded, navigation.visible)
  const { tabs } = shell
  const open = shallowReactive(new Map<string, View>())
  const queue = createQueue()
  let running: { host: Host; release: SessionApp }
  let mounted: { scope: EffectScope; done: Promise<void> } | undefined
  let props: () => object
  // single-spa never frees a root parcel, so one is kept for as long as it works.
  let instance: Sandbox | undefined

  function start(url: string): Promise<void> {
    if (mounted) return mounted.done
    const scope = effectScope(true)
    const done = queue(() => mount(url, scope))
    done.catch(() => mounted?.scope === scope && stop())
    mounted = { scope, done }
    return done
  }

  function stop(): void {
    mounted?.scope.stop()
    mounted = undefined
  }

  /** The view on screen, or else the one that was there last. */
  function holder(): View | undefined {
    const lastVisit = ({ tab }: View): number => tab?.lastVisit ?? 0
    return [...open.values()].toSorted((a, b) => lastVisit(a) - lastVisit(b)).at(-1)
  }

  async function mount(url: string, scope: EffectScope): Promise<void> {
    if (!scope.active) return
    scope.run(() => {
      props = createProps(running.release, running.host)
      navigation.follow(running.host, url)
      stage.showIn({
        container: () => holder()?.container,
        isShown: () => navigation.visible() && holder()?.tab === tabs.active,
      })
      const shown = () => [...open.values()].find(({ tab }) => tabs.inView && tab === tabs.active)
      onScopeDispose(watchTyping(shown, ({ host }, typed) => host.setTyped?.(typed)))
      onScopeDispose(() => queue(unmount).catch(console.error))
    })
    instance ??= createInstance({ release: loaded, navigation, stage, props: () => props() })
    await navigation.starting(instance.mount().catch(discardInstance))
  }

  async function unmount(): Promise<void> {
    try {
      await instance?.unmount().catch(discardInstance)
    } finally {
      navigation.listeners.endMount()
      stage.clear()
    }
  }

  function discardInstance(error: unknown): never {
    instance = undefined
    throw error
  }

  const views: ReleaseViews = {
    async open({ id, content, container, host }) {
      const url = content.type === 'page' ? content.url : `/${loaded.name}/`
      const tab = tabs.find(url)
      open.set(id, { container, host, tab, generation: tab?.generation })
      await start(url)
    },
    close(id) {
      const view = open.get(id)
      if (!view) return
      open.delete(id)
      // The tab that takes this one's place may not have opened its view yet.
      const isNeeded = tabs.all.some((tab) => tab.loaded && appOf(tab) === loaded.name)
      const isRefreshed = view.tab?.generation !== view.generation
      if (!isRefreshed && isNeeded) return
      stop()
      for (const [other, { tab }] of open) views.activate(other, tab === tabs.active)
    },
    // Its router learns of a move from the URL, afterwards, and has no say before.
    navigate: async () => true,
    mayClose: async () => true,
    // After a refresh of one of its tabs, the others find it stopped.
    activate(id, active) {
      const view = open.get(id)
      if (active && view?.tab) start(view.tab.url).catch(view.host.fail)
    },
  }

  return {
    views,
    mount: async (host, release) => void (running = { host, release }),
    unmount: async () => (open.clear(), stop()),
  }
}
