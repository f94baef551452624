import { useTimeoutFn } from '@vueuse/core'
import { useMenu } from '../state/menu/useMenu.ts'
import { useApps } from './useApps.ts'

/** Long enough that a pointer on its way across the menu fetches nothing. */
const DWELL_MS = 80

/** Listeners for a link, which fetch the page that it leads to while the user is about to click. */
export function usePrefetch(url: () => string): Record<string, () => void> {
  const menu = useMenu()
  const apps = useApps()

  function prefetch(): void {
    const node = menu.index.locate(menu.index.pathIn(url()))
    if (node?.type === 'page') apps.prefetch(node)
  }

  const { start, stop } = useTimeoutFn(prefetch, DWELL_MS, { immediate: false })
  return { pointerenter: () => start(), pointerleave: stop }
}
