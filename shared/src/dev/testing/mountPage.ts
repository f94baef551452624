import type { SlotOffer, SlotProps, ViewHost, ViewRequest } from '../../contract/protocol.ts'
import type { Call, Replies } from '../../gateway/mocks.ts'
import { withActivation } from '../../page/activation.ts'
import type { CoreApp, DefinedApp } from '../../core/app/assembleApp.ts'
import type { PorticoApp } from '../../vue/app/defineApp.ts'
import { addViewElements } from '../standalone/addViewElements.ts'
import {
  createLocalPortal,
  type LocalPortal,
  type Visitor,
} from '../standalone/createLocalPortal.ts'
import { answerWith } from './answerWith.ts'

export interface MountOptions<Code extends string = string> extends Partial<Visitor> {
  permissions: readonly Code[]
  /** What the app's API answers, by routes such as `GET /news`. Other calls get 404. */
  api?: Replies
}

export interface MountedPage<Code extends string = string> {
  element: HTMLElement
  /** Holds the page's dialogs, selects and message boxes. */
  popups: HTMLElement
  /** Where the page last asked to go. It is followed only if that is in the same tab. */
  readonly url: string
  readonly calls: readonly Call[]
  /** The slots that the page offers now. */
  readonly slots: readonly { name: string; props: SlotProps }[]
  /** Replaces the permissions, as an admin might while the page is open. */
  setPermissions(permissions: readonly Code[]): Promise<void>
  /** Resolves once the API's replies have arrived and the page has rendered them. */
  settled(): Promise<void>
  unmount(): Promise<void>
}

/** The permission store is one for the whole document, so only one page is mounted at a time. */
let mounted: MountedPage | undefined

function ignore(): void {}

/** A widget's key, with the props of its slot. */
export interface WidgetToMount {
  widget: string
  props?: SlotProps
}

function contentOf(
  { manifest }: DefinedApp,
  portal: LocalPortal,
  target: string | WidgetToMount,
): ViewRequest['content'] {
  if (typeof target === 'string') {
    const page = portal.pageAt(target)
    if (!page) {
      const paths = manifest.pages.map(({ path }) => path).join(', ')
      throw new Error(`The app has no page at ${target}. Its pages are ${paths}.`)
    }
    if (!portal.holds(page)) throw new Error(`${target} needs the permission ${page.code}.`)
    return { type: 'page', url: target }
  }
  const { widget: key, props = {} } = target
  const widget = manifest.widgets.find((one) => one.key === key)
  if (!widget) throw new Error(`The app has no widget "${key}".`)
  if (!portal.holds(widget)) {
    throw new Error(`The widget "${key}" needs the permission ${widget.code}.`)
  }
  return { type: 'widget', key, props: JSON.parse(JSON.stringify(props)) }
}

/** Mounts a widget, or the page at a URL, as the portal would. That of an earlier call is unmounted. */
export async function mountPage<Code extends string>(
  given: PorticoApp<Code> | CoreApp<Code>,
  target: string | WidgetToMount,
  { api = {}, ...visitor }: MountOptions<NoInfer<Code>>,
): Promise<MountedPage<Code>> {
  await mounted?.unmount()
  const app = given as DefinedApp<Code>
  const views = withActivation(app.views)
  const id = 'test'
  const failures: unknown[] = []
  const calls: Call[] = []
  const offers = new Map<HTMLElement, SlotOffer>()
  const url = typeof target === 'string' ? target : '/'
  let current = url

  async function navigate(to: string): Promise<boolean> {
    const staysOnPage = tabOf(to) === tabOf(url)
    if (staysOnPage && !(await views.navigate(id, to))) return false
    current = to
    return true
  }

  const portal = createLocalPortal(app, visitor, { open: navigate, report() {} })
  const { tabOf } = portal
  const content = contentOf(app, portal, target)

  const { adapter } = app.api.defaults
  const { container, popups } = addViewElements(app.manifest.name, document.body)
  const page: MountedPage<Code> = {
    element: container,
    popups,
    calls,
    get url() {
      return current
    },
    get slots() {
      return [...offers.values()].map(({ name, json }) => ({ name, props: JSON.parse(json) }))
    },
    setPermissions(permissions) {
      portal.visitor.value = { ...portal.visitor.value, permissions }
      return page.settled()
    },
    async settled() {
      // A reply may lead to another call.
      for (let seen = -1; seen !== calls.length;) {
        seen = calls.length
        await new Promise((resolve) => setTimeout(resolve))
        await new Promise((resolve) => setTimeout(resolve))
      }
      if (failures.length > 0) throw failures[0]
    },
    async unmount() {
      if (mounted !== page) return
      mounted = undefined
      views.close(id)
      await app.lifecycles.unmount()
      app.api.defaults.adapter = adapter
      container.remove()
      popups.remove()
    },
  }
  const host: ViewHost = {
    navigate,
    go() {},
    setTitle() {},
    setUnsaved() {},
    close: () => views.mayClose(id),
    fail: (error) => void failures.push(error),
    offer: (element, slot) => void (slot ? offers.set(element, slot) : offers.delete(element)),
  }

  mounted = page
  // Under jsdom, Vitest fails a run over an error event that nothing listens to.
  addEventListener('error', ignore)
  app.api.defaults.adapter = answerWith(api, calls)
  await app.lifecycles.mount({ portico: portal.host })
  await views.open({ id, content, container, popups, host })
  views.activate(id, true)
  await page.settled()
  return page
}
