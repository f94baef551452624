import { ID_INJECTION_KEY, provideGlobalConfig } from 'element-plus'
import { computed, type App } from 'vue'
import type { ViewHost, ViewRequest } from '../../contract/protocol.ts'
import { ApiError } from '../../core/api/ApiError.ts'
import { announceError } from '../../core/app/announceError.ts'
import { wordsKey } from '../words/wordsKey.ts'
import type { Connection } from './connect.ts'
import { elementPlusConfig } from './elementPlus.ts'

declare module 'vue' {
  interface ComponentCustomProperties {
    /** Where this view's popups belong: they take its app's styles and are hidden with it. */
    $popups: HTMLElement
  }
}

/** Element Plus, and the kit that is made of it. */
export function installElementPlus(app: App, request: ViewRequest, { state }: Connection): void {
  const language = computed(() => state.value.language)
  const words = computed(() => state.value.words)
  app.provide(wordsKey, words)
  provideGlobalConfig(
    computed(() => elementPlusConfig({ language: language.value, words: words.value })),
    app,
  )

  // Element Plus puts selects and tooltips into the element with this id, and keeps the ids of form
  // controls apart by the same prefix. It only ever prints the prefix, though it types it as a number.
  const poppers = document.createElement('div')
  poppers.id = `el-popper-container-${request.id}`
  request.popups.append(poppers)
  app.provide(ID_INJECTION_KEY, { prefix: request.id as unknown as number, current: 0 })
  app.config.globalProperties.$popups = request.popups
}

/** Vue names the place of an error in words in development, and by a link in production. */
const SETUP_OR_RENDER = /^(setup|render) function$|#runtime-[01]$/

/** Only a page that cannot render is given up. After a failed click its form is still good. */
export function installErrorHandler(app: App, host: ViewHost, name: string): void {
  app.config.errorHandler = (error, _instance, place) => {
    const isShown = SETUP_OR_RENDER.test(place)
    if (isShown) host.fail(error)
    else if (isDealtWith(error)) return
    else console.error(error)
    announceError(error, name, isShown)
  }
}

function isDealtWith(error: unknown): boolean {
  if (error instanceof ApiError) return error.reported || error.kind === 'cancelled'
  // What a message box rejects with when it is dismissed.
  return error === 'cancel' || error === 'close'
}
