import { onKeyStroke } from '@vueuse/core'
import { onActivated, onDeactivated, onMounted, onUnmounted, ref } from 'vue'

/** Of all pages, in the order in which they ran. */
export const hooks = ref<string[]>([])

export function noteHooks(name: string): void {
  onActivated(() => hooks.value.push(`+${name}`))
  onDeactivated(() => hooks.value.push(`-${name}`))
}

export function onKeys(listener: (event: KeyboardEvent) => void): void {
  onKeyStroke(listener, { eventName: 'keypress' })
  onMounted(() => addEventListener('keyup', listener))
  onUnmounted(() => removeEventListener('keyup', listener))
}

const hotkeys = new Map<string, () => void>()
const dispatch = ({ key }: KeyboardEvent) => hotkeys.get(key)?.()

/** As hotkeys-js does it, with one listener for all pages. */
export function hotkey(key: string, action: () => void): void {
  if (hotkeys.size === 0) document.addEventListener('keypress', dispatch)
  hotkeys.set(key, action)
}
