import type { EffectScope } from 'vue'
import type { AppDefinition } from './AppDefinition.ts'
import { replacingInterceptors } from './replacingInterceptors.ts'

type Setup = NonNullable<AppDefinition['setup']>

/** Runs the app's `setup`, and then starts the router, so that its guards see the first page. */
export async function runSetup(
  setup: Setup | undefined,
  view: Parameters<Setup>[0],
  scope: EffectScope,
): Promise<void> {
  const { app, router } = view
  const { isReady } = router
  const inView = (work: () => unknown): unknown => scope.active && scope.run(work)
  function start(): void {
    router.isReady = isReady
    if (!app.config.globalProperties.$router) inView(() => app.use(router))
  }
  // Or a setup that waits for the router would wait for itself.
  router.isReady = () => (start(), isReady())

  const result = replacingInterceptors(() => setup?.(view))
  if (result instanceof Promise) {
    const lazy: unknown = (await result)?.default
    if (typeof lazy === 'function') await inView(() => replacingInterceptors(() => lazy(view)))
  }
  start()
}
