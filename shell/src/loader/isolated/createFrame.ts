import { APP_ORIGIN_PATHS } from '@portico/shared/contract'
import { useEventListener } from '@vueuse/core'
import { onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import { localise } from '../../locales/i18n.ts'
import { useSession } from '../../state/session/useSession.ts'
import { LoadError } from '../release/failure.ts'
import { SANDBOX, type ViewOpening } from '../release/release.ts'
import type { Link } from './createLink.ts'
import { guardFocus } from './guardFocus.ts'
import { placeFrame } from './placeFrame.ts'
import { shellMethods } from './shellMethods.ts'
import { errorOf } from './untrusted.ts'
import { untilAnswered } from './untilAnswered.ts'
import type { FrameMethods, Layout } from './wire/methods.ts'
import { HELLO, openChannel, type Remote } from './wire/openChannel.ts'

const MESSAGES_PER_SECOND = 2000
/** A page of ours says hello before it has loaded, so one that stays silent after that is not ours. */
const SILENCE_MS = 3000

/** One `<iframe>` on an app's origin, and the views that it holds. */
export interface Frame {
  /** Nothing more opens in it. */
  readonly hasFailed: boolean
  open(view: ViewOpening): Promise<void>
  navigate(id: string, url: string): Promise<boolean>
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
  let port: MessagePort | undefined
  let page: { remote: Remote<FrameMethods>; started: Promise<void> } | undefined
  let hasFailed = false

  const element = document.createElement('iframe')
  element.setAttribute('sandbox', SANDBOX)
  element.allow = 'fullscreen; clipboard-write'
  element.title = localise(release.title)
  element.src = sourceOf(link, first)

  function fail(error: unknown): void {
    hasFailed = true
    port?.close()
    element.remove()
    for (const { host } of [...views.values()]) host.fail(error)
  }

  /** Each page that the frame loads starts afresh, as when the app has reloaded itself. */
  function greet(): void {
    const { port1, port2 } = new MessageChannel()
    port?.close()
    port = port1
    const methods = shellMethods(link, { views, layOut: (next) => (layout.value = next) })
    const remote = openChannel<FrameMethods>(port1, methods, limitRate(fail))
    element.contentWindow?.postMessage(HELLO, origin, [port2])
    const started = remote.start(release, link.state.value).then(throwFailure)
    started.catch(fail)
    page = { remote, started }
    for (const view of views.values()) openInPage(view)
  }

  function openInPage({ id, bare, host }: ViewOpening): void {
    const { remote, started } = page ?? {}
    async function open(): Promise<void> {
      const view = views.get(id)
      if (!view) return
      throwFailure(await remote?.open({ id, content: view.content, bare, active: view.active() }))
      layout.value ??= { height: 0, popup: null }
      waiting.get(id)?.()
    }
    started?.then(open).catch(host.fail)
  }

  /** What is only told needs no answer. */
  const tell = (send: (remote: Remote<FrameMethods>) => Promise<unknown>): void =>
    void (page && send(page.remote).catch(() => {}))

  useEventListener('message', (event) => {
    const isOurs = event.source === element.contentWindow && event.origin === origin
    if (isOurs && event.data === HELLO && isCalm()) greet()
  })
  const isCalm = limitRate(fail, 50)
  element.onload = () => {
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
    (all) => all.forEach(([id, active]) => tell((remote) => remote.activate(id, active))),
  )
  onScopeDispose(link.heard.listen(({ name, json }) => tell((remote) => remote.hear(name, json))))
  onScopeDispose(() => (port?.close(), element.remove()))

  guardFocus(element, fail)
  placeFrame(element, first, {
    isSite: release.format === 'site',
    layout,
    active: () => [...views.values()].some((view) => view.active()),
    asking: () => asking.value > 0,
    place: (place) => tell((remote) => remote.place(place)),
  })

  return {
    get hasFailed() {
      return hasFailed
    },
    open: (view) =>
      new Promise((resolve) => {
        views.set(view.id, view)
        waiting.set(view.id, resolve)
        openInPage(view)
      }),
    async navigate(id, url) {
      const view = views.get(id)
      const moved = (await page?.remote.navigate(id, url)) !== false
      if (moved && view && views.has(id)) views.set(id, { ...view, content: { type: 'page', url } })
      return moved
    },
    async mayClose(id) {
      const answer = page?.remote.mayClose(id).then((agreed) => agreed !== false)
      return !answer || untilAnswered(answer, element.title, asking)
    },
    close(id) {
      views.delete(id)
      waiting.delete(id)
      tell((remote) => remote.close(id))
    },
  }
}

function sourceOf({ origin, release, state }: Link, { content }: ViewOpening): string {
  const query = new URLSearchParams({ user: String(state.value.user?.id ?? 'visitor') })
  if (release.format === 'site' && content.type === 'page') query.set('to', content.url)
  return `${origin}${APP_ORIGIN_PATHS.frame}?${query}`
}

function throwFailure(failure: unknown): void {
  if (failure !== undefined) throw errorOf(failure)
}

/** A frame that floods the shell would freeze every tab, so it is given up. */
function limitRate(fail: (error: Error) => void, most = MESSAGES_PER_SECOND): () => boolean {
  let second = 0
  let count = 0
  return () => {
    const now = Math.floor(performance.now() / 1000)
    count = now === second ? count + 1 : 1
    second = now
    if (count > most) fail(new LoadError({ kind: 'unruly' }, 'A frame sent too many messages.'))
    return count <= most
  }
}
