import { nextTick, ref, watch, type ComponentInternalInstance, type VNode } from 'vue'
import type { Router } from 'vue-router'
import type { Page } from '../app/usePage.ts'

export interface View {
  router: Router
  page: Page
  /** Mounts the page anew. */
  refresh(): void
}

/** Where Vue keeps a component's `activated` and `deactivated` hooks, which it runs only in `<KeepAlive>`. */
type WithHooks = ComponentInternalInstance & Partial<Record<'a' | 'da', (() => void)[] | null>>

/** Shows a view's page as RuoYi's layout does: kept alive, under a key, and with no props. */
export function adoptView(router: Router, page: Page): View {
  const key = ref(0)
  let instance: WithHooks | null = null

  function runHooks(active: boolean): void {
    for (const hook of instance?.[active ? 'a' : 'da'] ?? []) hook()
  }
  watch(page.active, runHooks, { flush: 'post' })

  // The router takes `onVnodeMounted` for itself.
  function onVnodeBeforeMount({ component }: VNode): void {
    instance = component
    if (page.active.value) void nextTick(() => runHooks(page.active.value))
  }
  router.beforeResolve(({ matched }) => {
    for (const { props } of matched)
      props['default'] = () => ({ key: key.value, onVnodeBeforeMount })
  })

  return { router, page, refresh: () => void key.value++ }
}
