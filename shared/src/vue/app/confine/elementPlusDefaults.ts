import { configProviderContextKey, provideGlobalConfig } from 'element-plus'
// The index reads its `version` from the installer, which brings every component.
import { version } from 'element-plus/es/version'
import { computed, unref, type App, type AppContext, type Plugin } from 'vue'
import { acting } from '../../../owners/acting.ts'
import type { Owner } from '../../../owners/owner.ts'

/** Installing one of these binds it to that Vue app, for every caller. */
const SERVICES = ['$msgbox', '$message', '$notify', '$loading']

const confined = new WeakSet<object>()

/** Keeps the options of `app.use(ElementPlus, options)` to this view, on top of the portal's language. */
export function confineElementPlus(app: App): void {
  const { use } = app
  const { provides } = app._context

  app.use = (plugin: Plugin, ...options: unknown[]) => {
    if (Reflect.get(plugin, 'version') !== version) use(plugin, ...options)
    else {
      use(plugin)
      const portals = provides[configProviderContextKey as symbol]
      const config = computed(() => ({ ...unref(portals), ...(unref(options[0]) as object) }))
      // Vue warns when a key is provided twice.
      const quietly = { provide: (key: symbol, value: unknown) => (provides[key] = value) }
      provideGlobalConfig(config, quietly as unknown as App)
    }
    const services = SERVICES.map((name) => Reflect.get(app.config.globalProperties, name))
    for (const service of [...services, app.directive('loading')]) {
      if (service && '_context' in service && !confined.has(service)) bindToCaller(service)
    }
    return app
  }
}

function bindToCaller(service: { _context: AppContext | null }): void {
  const contexts = new Map<Owner | undefined, AppContext | null>([
    [acting.owner(), service._context],
  ])
  confined.add(service)
  Object.defineProperty(service, '_context', {
    get: () => contexts.get(acting.owner()) ?? null,
    set: (context: AppContext | null) => contexts.set(acting.owner(), context),
  })
}
