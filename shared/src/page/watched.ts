import { getCurrentScope, getCurrentWatcher, type App, type ComponentInternalInstance } from 'vue'

const KEY = Symbol.for('portico:watched')
/** The flag of a watcher whose source is running, as that of a `watchEffect` always is. */
const RUNNING = 2

function watched(instance: ComponentInternalInstance): unknown[] {
  const watcher = getCurrentWatcher()
  if (!watcher || Reflect.get(watcher, 'flags') & RUNNING) return []
  return getCurrentScope() === Reflect.get(instance, 'scope') ? [watcher.fn()].flat(2) : []
}

/** Only the copy of Vue that runs a view knows its watchers, and that may not be the shell's. */
export const revealWatchers = (app: App): void => void app.provide(KEY, watched)

/** What the component's own `watch` is watching, while its callback runs. */
export const watchedBy: typeof watched = (instance) =>
  instance.appContext.provides[KEY]?.(instance) ?? []
