import { useGlobalConfig } from 'element-plus'
import { createPinia, disposePinia, type Pinia } from 'pinia'
import { shallowRef, type ShallowRef } from 'vue'
import { CONSOLE } from '../../contract/index.ts'
import type { Host, HostState } from '../../contract/protocol.ts'
import type { Mount } from '../../core/app/assembleApp.ts'
import type { confineView } from './confine/confineView.ts'
import type { Messages } from './AppDefinition.ts'
import { elementPlusConfig } from './elementPlus.ts'

export interface Connection extends Mount {
  state: Readonly<ShallowRef<HostState>>
  pinia: Pinia
  /** The messages that the app has had to load, by language. */
  loaded: Map<string, Promise<Messages | undefined>>
  confine?: typeof confineView
}

export function connect(app: string, host: Host): Connection {
  const state = shallowRef(host.getState())
  const pinia = createPinia()
  const messageBoxConfig = useGlobalConfig()

  const connection: Connection = {
    host,
    state,
    pinia,
    loaded: new Map(),
    follow(next) {
      state.value = next
      // An app that bundles its own libraries has its own copy of this, which the shell cannot reach.
      messageBoxConfig.value = elementPlusConfig(next)
    },
    close: () => disposePinia(pinia),
  }
  if (app !== CONSOLE) {
    const loading = import('./confine/confineView.ts')
    connection.ready = loading.then((code) => (connection.confine = code.confineView))
  }
  return connection
}
