import type { AxiosInstance } from 'axios'
import type { InjectionKey } from 'vue'

/** The app that a view belongs to. By name, as each app has its own copy of the kit. */
export const appKey: InjectionKey<{ name: string; api: AxiosInstance }> = Symbol.for('portico:app')
