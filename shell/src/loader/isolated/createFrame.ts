import { APP_ORIGIN_PATHS, pathOf } from '@portico/shared/contract'
import type { SlotProps } from '@portico/shared/host'
import { useEventListener } from '@vueuse/core'
import { onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { localise } from '../../locales/i18n.ts'
import { useSession } from '../../state/session/useSession.ts'
import { untilLoaded } from '../../ui/untilLoaded.ts'
import { LoadError } from '../release/failure.ts'
import { SANDBOX, type ViewOpening } from '../release/release.ts'
import type { Link } from './createLink.ts'
import { greetPage, limitRate, type FramePage } from './greetPage.ts'
import { guardFocus } from './guardFocus.ts'
import { placeFrame } from './placeFrame.ts'
import type { Overlay } from './createOverlay.ts'
import { shellMethods } from './shellMethods.ts'
import { errorOf } from './untrusted.ts'
import { untilAnswered } from './untilAnswered.ts'
import type { Layout } from './wire/methods.ts'
import { HELLO } from './wire/openChannel.ts'

const HELLOS_PER_SECOND = 50
/** A page of ours says hello before it has loaded, so one that stays silent after that is not ours. */
const SILENCE_MS = 3000

/** One `<iframe>` on an app's origin, and the views that it holds. */
export interface Frame {
  /** Whether another view can open in it. Asking gives up one that hangs, with all its views. */
  isUsable(): boolean
  open(view: ViewOpening): Promise<void>
  navigate(id: string, url: string): Promise<boolean>
  setProps(id: string, props: SlotProps): void
  mayClose(id: string): Promise<boolean>
  close(id: string): void
}

/** Makes a frame where `first` is to show. It ends with the calling scope. */
export function createFrame(link: Link, first: ViewOpening): Frame {
  const { origin, release } = link
  const session = useSession()
  const views = shallowReactive(new Map<string, ViewOpening>())
  const waiting = new Map<string, () => void>()
  const layout = shallowRef<Layout>()
  const asking = shallowRef(0)
  let page: (FramePage & { started: Promise<void> }) | undefined
  let overlay: Promise<Overlay> | undefined
  let hasSpoken = false
  let isNew = false

  const element = document.createElement('iframe')
  element.setAttribute('sandbox', SANDBOX)
  element.allow = 'fullscreen; clipboard-write'
  element.title = localise(release.title)
  element.src = sourceOf(link, first.content)

  function forgetPage(): void {
    page?.end()
    void overlay?.then(({ end }) => end())
    page = overlay = undefined
  }

  async function offer(view: ViewOpening, slots: unknown): Promise<void> {
    overlay ??= untilLoaded(() => import('./createOverlay.ts')).then((code) =>
      code.createOverlay(element, tell),
    )
    const { show } = await overlay
    if (views.has(view.id)) show(view, slots)
  }

  function fail(error: unknown): void {
    forgetPage()
    element.remove()
    for (const { host } of [...views.values()]) host.fail(error)
  }

  function greet(): void {
    forgetPage()
    hasSpoken = isNew = true
    const methods = shellMethods(link, {
      views,
      ...focus,
      offer,
      layOut: (next) => (layout.value = next),
    })
    const next = greetPage(element, origin, methods, fail)
    const started = next.ask((remote) => remote.start(release, link.state.value)).then(throwFailure)
    started.catch(fail)
    page = { ...next, started }
    for (const view of views.values()) openInPage(view).catch(view.host.fail)
  }

  async function openInPage({ id, bare }: ViewOpening): Promise<void> {
    const asked = page
    await asked?.started
    const view = views.get(id)
    if (!asked || asked !== page || !view) return
    const request = { id, content: view.content, bare, active: view.active() }
    throwFailure(await asked.ask((remote) => remote.open(request)))
    if (asked !== page) return
    layout.value ??= { height: 0, popup: null }
    waiting.get(id)?.()
  }

  const tell: FramePage['tell'] = (call) => page?.tell(call)
  const isCalm = limitRate(HELLOS_PER_SECOND, fail)
  useEventListener('message', (event) => {
    const isOurs = event.source === element.contentWindow && event.origin === origin
    if (isOurs && event.data === HELLO && isCalm()) greet()
  })

  element.onload = () => {
    if (!isNew) forgetPage()
    isNew = false
    // A site may go on to show a plain file of its own.
    if (hasSpoken && release.format === 'site') return
    const silent = new LoadError({ kind: 'origin', origin }, `${origin} did not answer.`)
    setTimeout(() => element.isConnected && !page && fail(silent), SILENCE_MS)
  }

  watch(link.state, (state) => tell((remote) => remote.setState(state)))
  watch(
    () => link.state.value.user !== null && session.signedIn && session.signIns,
    (current) => current !== false && tell((remote) => remote.renew()),
  )
  watch(
    () => [...views.values()].map((view) => [view.id, view.active()] as const),
    (all) => {
      // One view hides before the next one shows, or that one's dialog would pause the other's for good.
      all.sort(([, a], [, b]) => Number(a) - Number(b))
      for (const [id, active] of all) tell((remote) => remote.activate(id, active))
    },
    { flush: 'post' },
  )
  onScopeDispose(link.heard.listen(({ name, json }) => tell((remote) => remote.hear(name, json))))
  onScopeDispose(() => (forgetPage(), element.remove()))

  const wasInUse = () => page?.ask((remote) => remote.wasInUse()).catch(() => false)
  const isInHeader = first.content.type === 'widget' && first.content.slot === 'header'
  const focus = guardFocus(element, wasInUse, fail, isInHeader)
  placeFrame(element, first, {
    isSite: release.format === 'site',
    layout,
    active: () => [...views.values()].some((view) => view.active()),
    asking: () => asking.value > 0,
    place: (place) => tell((remote) => remote.place(place)),
  })

  return {
    isUsable() {
      if (page?.isHung()) fail(new LoadError({ kind: 'timeout' }, 'A frame has stopped answering.'))
      return element.isConnected
    },
    open: (view) =>
      new Promise((resolve) => {
        views.set(view.id, view)
        waiting.set(view.id, resolve)
        openInPage(view).catch(view.host.fail)
      }),
    async navigate(id, url) {
      const view = views.get(id)
      if (!page) element.src = sourceOf(link, { type: 'page', url })
      const moved = (await page?.ask((remote) => remote.navigate(id, url))) !== false
      if (moved && view && views.has(id)) views.set(id, { ...view, content: { type: 'page', url } })
      return moved
    },
    setProps(id, props) {
      const view = views.get(id)
      if (view?.content.type !== 'widget') return
      views.set(id, { ...view, content: { ...view.content, props } })
      tell((remote) => remote.setProps(id, props))
    },
    async mayClose(id) {
      const answer = page?.ask((remote) => remote.mayClose(id)).then((agreed) => agreed !== false)
      return !answer || untilAnswered(answer, element.title, asking)
    },
    close(id) {
      const view = views.get(id)
      if (view) void overlay?.then(({ show }) => show(view, []))
      views.delete(id)
      waiting.delete(id)
      tell((remote) => remote.close(id))
    },
  }
}

function sourceOf({ origin, release, state }: Link, content: ViewOpening['content']): string {
  const query = new URLSearchParams({ user: String(state.value.user?.id ?? 'visitor') })
  if (release.format === 'site' && content.type === 'page') query.set('to', content.url)
  if (release.format === 'module' && content.type === 'page') query.set('at', pathOf(content.url))
  return `${origin}${APP_ORIGIN_PATHS.frame}?${query}`
}

function throwFailure(failure: unknown): void {
  if (failure !== undefined) throw errorOf(failure)
}
