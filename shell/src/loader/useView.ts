import type { SessionApp } from '@portico/shared/contract'
import type { ViewRequest, Views } from '@portico/shared/host'
import { computed, onMounted, onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue'
import type { ViewControls } from '../state/tabs/ViewControls.ts'
import { isOutdated } from '../ui/isOutdated.ts'
import { watchErrors } from './errors/watchErrors.ts'
import { openViews } from './openViews.ts'
import { failureOf, inTime, type Failure } from './release/failure.ts'
import type { ViewOpening } from './release/release.ts'
import { repairStylesheets } from './release/stylesheets.ts'
import { useApps } from './useApps.ts'

export interface ViewOptions {
  app: string
  content: ViewRequest['content']
  active: boolean
  bare?: boolean
  host: Omit<ViewOpening['host'], 'fail'>
}

export interface View extends ViewControls {
  release: SessionApp
  loading: Readonly<Ref<boolean>>
  failure: Readonly<Ref<Failure | undefined>>
  /** Whether its leave guards are running, which may put a question to the user. */
  asking: Readonly<Ref<boolean>>
}

type Elements = Record<'container' | 'popups', Readonly<Ref<HTMLElement | null>>>

let lastId = 0

/** Shows a page or widget of an app for as long as the calling component lives. */
export function useView(options: Readonly<ViewOptions>, elements: Elements): View {
  const apps = useApps()
  apps.hold(options.app)
  const app = apps.start(options.app)
  watchErrors(app.release, options)
  openViews.add(options)

  const id = `view-${++lastId}`
  const opened = shallowRef<Views>()
  const failure = shallowRef<Failure>()
  const asking = ref(false)
  let requested: Views | undefined
  let ended = false
  let url: string | undefined

  async function open(): Promise<void> {
    const [views] = await Promise.all([app.views, inTime(repairStylesheets(app.release.entry))])
    const [container, popups] = [elements.container.value, elements.popups.value]
    if (ended || !container || !popups) return

    const { content, host, bare = false } = options
    url = content.type === 'page' ? content.url : undefined
    requested = views
    const request = { id, content, container, popups, host: { ...host, fail } }
    await inTime(views.open({ ...request, bare, active: () => options.active }))
    if (!ended) opened.value = views
  }

  async function fail(error: unknown): Promise<void> {
    if (ended) return
    ended = true
    console.error(error)
    const hadOpened = opened.value !== undefined
    // A view can fail in the middle of rendering, where it cannot be unmounted.
    const [cause, outdated] = await Promise.all([
      failureOf(error, app.release),
      !hadOpened && isOutdated(),
    ])
    close()
    options.host.setUnsaved(false)
    failure.value = outdated ? { kind: 'outdated' } : cause
    // A page that had rendered did load, and an upgrade of the portal is no fault of the release.
    if (hadOpened || outdated) return
    // If this file does not arrive, neither would the report.
    const reporter = await import('./reportFailure.ts').catch(() => undefined)
    reporter?.reportFailure(app.release, cause)
  }

  function close(): void {
    ended = true
    const views = requested
    requested = opened.value = undefined
    try {
      views?.close(id)
    } catch (error) {
      console.error(error)
    }
  }

  async function navigate(next: string): Promise<boolean> {
    if (!opened.value || next === url) return true
    const moved = await opened.value.navigate(id, next).catch(agreeAfter)
    if (moved) url = next
    return moved
  }

  async function mayClose(): Promise<boolean> {
    asking.value = true
    const agreed = (await opened.value?.mayClose(id).catch(agreeAfter)) ?? true
    asking.value = false
    return agreed
  }

  onMounted(() => open().catch(fail))
  onScopeDispose(() => (openViews.delete(options), close()))
  watch([opened, () => options.active], ([views, active]) => views?.activate(id, active))
  watch([opened, () => options.content], ([views, content]) => {
    if (content.type === 'page') void navigate(content.url)
    else if (content.props) views?.setProps?.(id, content.props)
  })

  const loading = computed(() => !opened.value && !failure.value)
  return { release: app.release, loading, failure, asking, navigate, mayClose }
}

/** A guard that throws must not trap the user on its page. */
function agreeAfter(error: unknown): boolean {
  console.error(error)
  return true
}
