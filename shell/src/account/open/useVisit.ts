import { appOfPath, matchPath, pathOf, type OpenApp } from '@portico/shared/contract'
import type { ViewHost } from '@portico/shared/host'
import { useEventListener } from '@vueuse/core'
import { onMounted, onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { isolatedRelease } from '../../loader/isolated/isolatedRelease.ts'
import { failureOf, inTime, type Failure } from '../../loader/release/failure.ts'
import { localise } from '../../locales/i18n.ts'
import { useMenu } from '../../state/menu/useMenu.ts'
import { SIGN_IN } from '../../state/paths.ts'
import { useSession } from '../../state/session/useSession.ts'
import { useDocumentTitle } from '../../ui/useDocumentTitle.ts'
import { visitorsHost } from './visitorsHost.ts'

interface Visit {
  isShown: Readonly<Ref<boolean>>
  failure: Readonly<Ref<Failure | undefined>>
}

/** Shows whichever of an app's open pages the URL names, for as long as the calling component lives. */
export function useVisit(app: OpenApp, element: Readonly<Ref<HTMLElement | null>>): Visit {
  const { release, pages } = app
  const [route, router, session, menu] = [useRoute(), useRouter(), useSession(), useMenu()]
  const loaded = isolatedRelease(release)
  const { views } = loaded
  const isShown = ref(false)
  const failure = shallowRef<Failure>()
  const title = ref<string>()
  let isUnsaved = false
  let current: { id: string; key: string } | undefined
  let count = 0

  /** A module app has a view for each path, as in tabs. Any other routes by itself. */
  function keyAt(path: string): string | undefined {
    if (appOfPath(path) !== release.name || !menu.isVisit(path)) return undefined
    return release.format === 'module' ? path : release.name
  }

  async function go(url: string, replace = false): Promise<boolean> {
    // A site ends on its own sign-in page, which nobody wants to see after the portal's.
    const isOver = release.format !== 'module' && !session.signedIn && !menu.isVisit(pathOf(url))
    return !(await router[replace ? 'replace' : 'push'](isOver ? SIGN_IN : url))
  }

  async function fail(error: unknown): Promise<void> {
    console.error(error)
    failure.value = await failureOf(error, release)
    await loaded.unmount()
    // The approval may have been withdrawn.
    await session.refresh()
  }

  const host: ViewHost = {
    navigate: go,
    go: router.go,
    setTitle: (text) => (title.value = text),
    setUnsaved: (unsaved) => (isUnsaved = unsaved),
    close: () => go(SIGN_IN),
    fail,
  }

  async function show(): Promise<void> {
    const [key, container] = [keyAt(route.path), element.value]
    if (!key || key === current?.key || !container || failure.value) return
    if (current) views.close(current.id)
    const id = `view-${++count}`
    current = { id, key }
    title.value = undefined
    isUnsaved = isShown.value = false
    const content = { type: 'page', url: route.fullPath } as const
    const view = { id, content, container, popups: container, host }
    await inTime(views.open({ ...view, bare: false, active: () => true })).then(
      () => (isShown.value = true),
      (error: unknown) => (id === current?.id ? fail(error) : undefined),
    )
  }

  void loaded.mount(visitorsHost(app, go), release)
  onMounted(show)
  watch(() => route.path, show)
  onScopeDispose(() => ((current = undefined), loaded.unmount()))
  onScopeDispose(
    router.beforeResolve(({ path, fullPath }) => {
      if (!current || !isShown.value || failure.value) return true
      const { id, key } = current
      const agrees = keyAt(path) === key ? views.navigate(id, fullPath) : views.mayClose(id)
      // A guard that throws must not trap the visitor on its page.
      return agrees.catch(() => true)
    }),
  )
  useEventListener('beforeunload', (event) => isUnsaved && event.preventDefault())
  useDocumentTitle(() => {
    const page = keyAt(route.path) && matchPath(pages, route.path)
    return page ? (title.value ?? localise(page.title)) : undefined
  })
  return { isShown, failure }
}
