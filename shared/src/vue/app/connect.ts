import { useGlobalConfig } from 'element-plus'
import { createPinia, disposePinia, type Pinia } from 'pinia'
import { shallowRef, type ShallowRef } from 'vue'
import type { Host, HostState } from '../../contract/protocol.ts'
import { setPermissions } from '../permissions/index.ts'
import type { confineView } from './confine/confineView.ts'
import type { Messages } from './definition.ts'
import { elementPlusConfig } from './elementPlus.ts'

/** What the views of one app share while it is mounted. */
export interface Connection {
  host: Host
  state: Readonly<ShallowRef<HostState>>
  pinia: Pinia
  /** The messages that the app has had to load, by language. */
  loaded: Map<string, Promise<Messages | undefined>>
  confine?: typeof confineView
  close(): void
}

export function connect(app: string, host: Host, onState: (state: HostState) => void): Connection {
  const state = shallowRef(host.getState())
  const pinia = createPinia()
  const messageBoxConfig = useGlobalConfig()

  // An app that bundles its own libraries has its own copy of these, which the shell cannot reach.
  function follow(next: HostState): void {
    state.value = next
    onState(next)
    setPermissions(next, app)
    messageBoxConfig.value = elementPlusConfig(next)
  }
  follow(state.value)
  const unsubscribe = host.subscribe(follow)

  return {
    host,
    state,
    pinia,
    loaded: new Map(),
    close() {
      unsubscribe()
      disposePinia(pinia)
    },
  }
}
