import { hasInjectionContext, inject, shallowRef, triggerRef, type InjectionKey } from 'vue'
import { heldNow, onPermissions, type Held } from '../../core/permissions/held.ts'

export { setPermissions } from '../../core/permissions/held.ts'

const read = shallowRef(heldNow)
onPermissions(() => triggerRef(read))

/** An effect that calls this runs again after each change. */
export function heldIn(app: string | undefined): Held {
  return read.value(app)
}

export const appNameKey: InjectionKey<string | undefined> = Symbol('app name')

/** The app of the component or pinia store that is being set up. */
export function useAppName(): string | undefined {
  return hasInjectionContext() ? inject(appNameKey, undefined) : undefined
}
