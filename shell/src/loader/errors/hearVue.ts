import { isHarmless } from '@portico/shared/uncaught'

interface Config {
  errorHandler?: unknown
}

/** What Vue 3 and Vue 2 leave on an app's root element. */
interface Root {
  __vue_app__?: { config: Config }
  __vue__?: { $options: { _base?: { config: Config } } }
}

function passOn(error: unknown): void {
  console.error(error)
  if (isHarmless(error)) return
  dispatchEvent(new ErrorEvent('error', { error, message: Object(error).message }))
}

function adopt(element: EventTarget): void {
  const { __vue_app__: app, __vue__: instance } = element as Root
  const config = app?.config ?? instance?.$options._base?.config
  if (config) config.errorHandler ??= passOn
}

function adoptTarget(event: Event): void {
  event.composedPath().forEach(adopt)
}

/**
 * Vue only logs what a handler throws. This has `window` hear it too, for each Vue app in `root`
 * that has no handler of its own. One that mounts later is found when the user first touches it.
 */
export function hearVue(root: HTMLElement): void {
  root.querySelectorAll('*').forEach(adopt)
  for (const type of ['click', 'keydown']) root.addEventListener(type, adoptTarget, true)
}
