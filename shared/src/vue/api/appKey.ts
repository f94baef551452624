import type { AxiosInstance } from 'axios'
import type { InjectionKey } from 'vue'
import type { ViewHost } from '../../contract/protocol.ts'

/** The app that a view belongs to, and its host. By name, as each app has its own copy of the kit. */
export const appKey: InjectionKey<{ name: string; api: AxiosInstance; host: ViewHost }> =
  Symbol.for('portico:app')
