import type { AxiosInstance } from 'axios'
import type { Pinia } from 'pinia'
import { CONSOLE, isAppName, PROTOCOL } from '../../contract/index.ts'
import type { AppModule, HostState } from '../../contract/protocol.ts'
import { createApi } from '../api/createApi.ts'
import { translateFailure } from '../api/translateFailure.ts'
import type { Dialect } from '../permissions/index.ts'
import { connect, type Connection } from './connect.ts'
import { createView, type View } from './createView.ts'
import type { AppDefinition } from './definition.ts'
import { codesOf, manifestOf, type AppManifest } from './manifest.ts'
import { PACKAGE_URL } from './packageUrl.ts'

export interface PorticoApp<Code extends string = string> {
  /** The client for the app's own API. */
  readonly api: AxiosInstance
  /** Pass it to `useStore()` outside `setup`, where the active pinia may be another app's. */
  readonly pinia: Pinia
  /** Every code that the app declares or lists in `otherCodes`. */
  readonly codes: readonly Code[]
}

/** The same object, as the shell, the Vite plugin and the stand-ins for the shell see it. */
export interface DefinedApp<Code extends string = string>
  extends PorticoApp<Code>, Readonly<AppModule['default']> {
  readonly manifest: AppManifest
  readonly dialect: Dialect | undefined
}

/** Turns a list of pages into an app that the shell can load. Make it the entry's default export. */
export function defineApp<const Code extends string = never>(
  definition: AppDefinition<Code>,
): PorticoApp<Code> {
  const { name } = definition
  if (!isAppName(name)) {
    throw new Error(
      `"${name}" cannot name an app. Use 2 to 32 lower-case letters, digits and hyphens, starting with a letter, and none of the portal's own paths.`,
    )
  }

  const views = new Map<string, View>()
  let connection: Connection | undefined

  function connected(): Connection {
    if (!connection) throw new Error(`The app "${name}" is not mounted.`)
    return connection
  }

  function close(id: string): void {
    const view = views.get(id)
    views.delete(id)
    view?.close()
  }

  const api = createApi(
    { baseURL: `/api/apps/${name}`, ...definition.api },
    () => connection?.host,
    name,
  )
  api.interceptors.response.use(undefined, (error) =>
    translateFailure(error, connection?.state.value.words),
  )

  /** Waits a little longer than the gateway, so that the user hears which side was slow. */
  function outwaitGateway({ apiTimeout = 0 }: HostState): void {
    const { timeout } = api.defaults
    if (!timeout || !apiTimeout || definition.api?.timeout) return
    api.defaults.timeout = Math.max(timeout, (apiTimeout + 5) * 1000)
  }

  const app: DefinedApp<Code> = {
    protocol: PROTOCOL,
    packageUrl: PACKAGE_URL,
    manifest: manifestOf(definition),
    codes: codesOf(definition),
    dialect: definition.dialect,
    api,
    get pinia() {
      return connected().pinia
    },

    lifecycles: {
      async bootstrap() {},
      async mount({ portico }) {
        const made = (connection = connect(name, portico, outwaitGateway))
        if (name !== CONSOLE) made.confine = (await import('./confine/confineView.ts')).confineView
      },
      async unmount() {
        for (const id of views.keys()) close(id)
        connection?.close()
        connection = undefined
      },
    },

    views: {
      prefetch: async (page) => definition.pages[page]?.component(),
      async open(request) {
        const view = createView(definition, connected(), request, api)
        views.set(request.id, view)
        await view.open()
      },
      navigate: async (id, url) => views.get(id)?.navigate(url) ?? true,
      activate: (id, active) => views.get(id)?.activate(active),
      mayClose: async (id) => views.get(id)?.mayClose() ?? true,
      close,
    },
  }
  return app
}
