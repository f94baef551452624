import type { AxiosInstance } from 'axios'
import { setActivePinia } from 'pinia'
import { createApp, effectScope, h, ref, shallowRef, type App, type Component } from 'vue'
import { isNavigationFailure, RouterView, type Router } from 'vue-router'
import type { SlotProps, ViewRequest } from '../../contract/protocol.ts'
import { appKey } from '../api/appKey.ts'
import { installPermissions } from '../permissions/index.ts'
import type { OpenView } from '../../core/app/assembleApp.ts'
import type { Connection } from './connect.ts'
import type { AppDefinition } from './AppDefinition.ts'
import { installMessages } from './installMessages.ts'
import { runSetup } from './runSetup.ts'
import { createPage, pageKey } from './usePage.ts'
import { createPortal, portalKey } from './usePortal.ts'
import { installElementPlus, installErrorHandler } from './viewPlugins.ts'
import { createViewRouter, type ViewRouter } from './viewRouter.ts'

/** One tab or widget: a Vue app of its own, so that it can be hidden or freed alone. */
export function createView(
  definition: AppDefinition,
  connection: Connection,
  request: ViewRequest,
  api: AxiosInstance,
): OpenView {
  const { content, host } = request
  const scope = effectScope(true)
  const active = ref(false)
  const props = shallowRef(content.type === 'widget' ? content.props : undefined)
  let root: Component = RouterView
  let mounted = false
  let messages: Promise<void>
  let setUp: Promise<void>

  const app = createApp({
    name: definition.name,
    render: () => h(root, declaredBy(root, props.value)),
  })
  app.config.idPrefix = request.id

  const routing = scope.run(() => {
    const url = content.type === 'page' ? content.url : undefined
    const routing = createViewRouter(definition, connection, host, url)
    const portal = createPortal(connection)
    app.provide(portalKey, portal).provide(pageKey, createPage(host, active))
    app.provide(appKey, { name: definition.name, api, host })
    installErrorHandler(app, host, definition.name)
    installElementPlus(app, request, connection)
    connection.confine?.(app, definition.name, request.popups)
    messages = installMessages(app, definition, connection, portal)
    install(app, routing.router)
    setUp = runSetup(
      definition.setup,
      { app, router: routing.router, props: portal.props.value },
      scope,
    )
    return routing
  }) as ViewRouter

  function install(app: App, router: Router): void {
    app.use(connection.pinia)
    installPermissions(app, { ...definition, actions: () => actionsOf(router) })
    // These errors reach the shell as rejections. Without a listener the router logs them as well.
    router.onError(() => {})
  }

  function actionsOf(router: Router): Record<string, string> {
    const actions = definition.pages[String(router.currentRoute.value.meta['page'])]?.actions ?? {}
    return Object.fromEntries(Object.entries(actions).map(([name, { code }]) => [name, code]))
  }

  async function load(): Promise<void> {
    await setUp
    if (!scope.active) return
    await routing.router.isReady().catch((error: unknown) => {
      throw isNavigationFailure(error) ? new Error('A guard of the app refused this page.') : error
    })
    if (content.type === 'widget') {
      const widget = definition.widgets?.[content.key]
      if (!widget) throw new Error(`This release has no widget "${content.key}".`)
      root = ((await widget.component()) as { default: Component }).default
    } else if (!routing.router.currentRoute.value.meta['page']) {
      throw new Error(`This release has no page at ${content.url}.`)
    }
  }

  return {
    navigate: routing.navigate,
    mayClose: routing.mayClose,
    async open() {
      await Promise.all([load(), messages])
      if (!scope.active) return
      mounted = true
      app.mount(request.container)
    },
    setProps: (next) => (props.value = next),
    activate(isActive) {
      active.value = isActive
      if (isActive) setActivePinia(connection.pinia)
    },
    close() {
      scope.stop()
      if (mounted) app.unmount()
      request.popups.replaceChildren()
    },
  }
}

/** Vue would set any other on the root element, where an isolated page's `innerHTML` would run. */
function declaredBy(component: Component, given: SlotProps = {}): SlotProps {
  const { props = [] } = component as { props?: string[] | object }
  const names: string[] = Array.isArray(props) ? props : Object.keys(props)
  return Object.fromEntries(Object.entries(given).filter(([name]) => names.includes(name)))
}
