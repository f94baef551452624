import type { AxiosInstance } from 'axios'
import { PROTOCOL } from '../../contract/index.ts'
import type { AppModule, Host, HostState, SlotProps, ViewRequest } from '../../contract/protocol.ts'
import { createApi } from '../api/createApi.ts'
import { translateFailure } from '../api/translateFailure.ts'
import { setPermissions } from '../permissions/held.ts'
import type { AppDeclaration } from './definition.ts'
import { codesOf, manifestOf, type AppManifest } from './manifest.ts'

export interface CoreApp<Code extends string = string> {
  /** The client for the app's own API. */
  readonly api: AxiosInstance
  /** Every code that the app declares or lists in `otherCodes`. */
  readonly codes: readonly Code[]
}

/** The same object, as the shell, the Vite plugin and the stand-ins for the shell see it. */
export interface DefinedApp<Code extends string = string>
  extends CoreApp<Code>, Readonly<AppModule['default']> {
  readonly manifest: AppManifest
}

/** One tab or widget. Its members are those of the protocol's `Views`. */
export interface OpenView {
  open(): Promise<void>
  navigate(url: string): Promise<boolean>
  setProps?(props: SlotProps): void
  activate(active: boolean): void
  mayClose(): Promise<boolean>
  close(): void
}

/** What the views of one app share while it is mounted. */
export interface Mount {
  host: Host
  /** No view opens before this. */
  ready?: Promise<unknown>
  /** Is called with the first state too. The permission checks already go by it. */
  follow(state: HostState): void
  close?(): void
}

/** Makes all of an app that is the same in any framework. */
export function assembleApp<Code extends string, Own extends Mount>(
  definition: AppDeclaration<Code>,
  connect: (host: Host) => Own,
  createView: (mount: Own, request: ViewRequest, api: AxiosInstance) => OpenView,
): [app: DefinedApp<Code>, mounted: () => Own] {
  const { name } = definition
  const views = new Map<string, OpenView>()
  let mount: Own | undefined
  let unsubscribe: (() => void) | undefined

  function mounted(): Own {
    if (!mount) throw new Error(`The app "${name}" is not mounted.`)
    return mount
  }

  function close(id: string): void {
    const view = views.get(id)
    views.delete(id)
    view?.close()
  }

  const api = createApi(
    { baseURL: `/api/apps/${name}`, ...definition.api },
    () => mount?.host,
    name,
  )
  api.interceptors.response.use(undefined, (error) =>
    translateFailure(error, mount?.host.getState().words),
  )

  /** Waits a little longer than the gateway, so that the user hears which side was slow. */
  function outwaitGateway({ apiTimeout = 0 }: HostState): void {
    const { timeout } = api.defaults
    if (!timeout || !apiTimeout || definition.api?.timeout) return
    api.defaults.timeout = Math.max(timeout, (apiTimeout + 5) * 1000)
  }

  function follow(state: HostState): void {
    outwaitGateway(state)
    // An app that bundles this package has its own copy of the store, which the shell cannot reach.
    setPermissions(state, name)
    mount?.follow(state)
  }

  const app: DefinedApp<Code> = {
    protocol: PROTOCOL,
    manifest: manifestOf(definition),
    codes: codesOf(definition),
    api,

    lifecycles: {
      async bootstrap() {},
      async mount({ portico }) {
        mount = connect(portico)
        follow(portico.getState())
        unsubscribe = portico.subscribe(follow)
        await mount.ready
      },
      async unmount() {
        for (const id of views.keys()) close(id)
        unsubscribe?.()
        mount?.close?.()
        mount = unsubscribe = undefined
      },
    },

    views: {
      prefetch: async (page) => definition.pages[page]?.component(),
      async open(request) {
        const view = createView(mounted(), request, api)
        views.set(request.id, view)
        await view.open()
      },
      navigate: async (id, url) => views.get(id)?.navigate(url) ?? true,
      setProps: (id, props) => views.get(id)?.setProps?.(props),
      activate: (id, active) => views.get(id)?.activate(active),
      mayClose: async (id) => views.get(id)?.mayClose() ?? true,
      close,
    },
  }
  return [app, mounted]
}
