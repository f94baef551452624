import type { PageNode, SessionApp } from '@portico/shared/contract'
import { setPermissions } from '@portico/shared/host'
import { defineStore } from 'pinia'
import { computed, nextTick, onScopeDispose, shallowReactive, watchSyncEffect } from 'vue'
import { useRouter } from 'vue-router'
import { useSession } from '../state/session/useSession.ts'
import { grantsIn } from './grantsIn.ts'
import { hasLoaded, loadRelease } from './loadRelease.ts'
import { startApp, type RunningApp } from './startApp.ts'

/** The apps that are mounted. One starts when a view needs it, and runs while anything holds it. */
export const useApps = defineStore('portico:apps', () => {
  const router = useRouter()
  const session = useSession()
  const allowed = computed(() => new Map(session.current?.apps.map((app) => [app.name, app])))
  const running = shallowReactive(new Map<string, RunningApp>())
  const holders = new Map<string, number>()

  // Ahead of any mount, as a module that is fetched early may check a code when it loads.
  watchSyncEffect(() => {
    for (const { name, backend } of allowed.value.values()) {
      setPermissions(grantsIn(backend, session.current), name)
    }
  })

  /** A running app keeps its release, whatever has been published since. */
  function start(name: string): RunningApp {
    const known = running.get(name)
    if (known) return known
    const release = allowed.value.get(name)
    if (!release) throw new Error(`The app "${name}" is not one of this user's.`)

    const app = startApp(release, router)
    running.set(name, app)
    app.views.catch(() => running.get(name) === app && stop(name))
    return app
  }

  function stop(name: string): void {
    running.get(name)?.stop()
    running.delete(name)
  }

  /** Keeps the app from being stopped until the calling scope ends. It does not start it. */
  function hold(name: string): void {
    const count = (change: number): unknown => holders.set(name, (holders.get(name) ?? 0) + change)
    count(1)
    onScopeDispose(async () => {
      count(-1)
      // The page that takes this one's place may be of the same app.
      await nextTick()
      if (holders.get(name) === 0) stop(name)
    })
  }

  /** The user's release of an app, when another is running, or it runs in another place. */
  function updateOf(name: string): SessionApp | undefined {
    const old = running.get(name)?.release
    const latest = allowed.value.get(name)
    return old && latest && sourceOf(old) !== sourceOf(latest) ? latest : undefined
  }

  /** An app that has been isolated since its code came into this page, which only a reload removes. */
  const leftInPage = computed(() =>
    session.current?.apps.find(({ name, isolation }) => isolation && hasLoaded(name)),
  )

  /** Fetches a page's code ahead of the click. If that fails, the click will say so. */
  function prefetch({ app, page }: PageNode): void {
    const release = running.get(app)?.release ?? allowed.value.get(app)
    if (release?.format !== 'module' || release.isolation) return
    loadRelease(release, router)
      .then(({ views }) => views.prefetch?.(page))
      .catch(() => {})
  }

  return { start, stop, prefetch, hold, updateOf, leftInPage }
})

function sourceOf({ version, entry, isolation }: SessionApp): string {
  return `${version} ${entry} ${isolation?.origin}`
}
