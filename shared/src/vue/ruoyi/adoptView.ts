import { nextTick, ref, type App } from 'vue'
import type { Router } from 'vue-router'
import { runActivationHooks } from '../../page/activation.ts'
import type { Page } from '../app/usePage.ts'

export interface View {
  router: Router
  page: Page
  /** Mounts the page anew. */
  refresh(): void
}

/** Shows a view's page as RuoYi's layout does: under a key, and with no props. */
export function adoptView(app: App, router: Router, page: Page): View {
  const key = ref(0)
  router.beforeResolve(({ matched }) => {
    for (const { props } of matched) props['default'] = () => ({ key: key.value })
  })

  function refresh(): void {
    key.value++
    void nextTick(() => page.active.value && runActivationHooks(app._container, 'mounted'))
  }
  return { router, page, refresh }
}
