import { watch } from 'vue'
import {
  createMemoryHistory,
  createRouter,
  isNavigationFailure,
  NavigationFailureType,
  type NavigationFailure,
  type RouteLocationNormalizedLoaded,
  type RouteLocationRaw,
  type Router,
} from 'vue-router'
import type { ViewHost } from '../../contract/protocol.ts'
import type { Connection } from './connect.ts'
import type { AppDefinition } from './AppDefinition.ts'
import { blank, pageRoutes, withoutMissingName } from './pageRoutes.ts'

export interface ViewRouter {
  router: Router
  navigate(url: string): Promise<boolean>
  mayClose(): Promise<boolean>
}

/** No page has this path, as a pattern cannot hold `!`. */
const NOWHERE = '/!'

/**
 * The router of one view. The shell owns the URL, so this one lives in memory: what the page asks of
 * it goes to the shell, and it moves only when the shell calls `navigate`.
 */
export function createViewRouter(
  definition: AppDefinition,
  { state }: Connection,
  host: ViewHost,
  firstUrl: string | undefined,
): ViewRouter {
  const base = `/${definition.name}`
  const withinApp = (url: string): string => url.slice(base.length).replace(/^\/?/, '/')

  const history = createMemoryHistory(base)
  history.replace(firstUrl ? withinApp(firstUrl) : NOWHERE)
  const router = createRouter({
    history,
    sensitive: true,
    routes: [
      { path: NOWHERE, component: blank },
      { path: '/:elsewhere(.*)*', component: blank },
    ],
  })
  watch(() => state.value.pages, pageRoutes(router, definition), { immediate: true, flush: 'sync' })

  const { replace: move, resolve } = router
  router.resolve = ((to: RouteLocationRaw, from?: RouteLocationNormalizedLoaded) =>
    resolve(withoutMissingName(router, definition, to), from)) as Router['resolve']

  async function ask(to: RouteLocationRaw, replace: boolean): ReturnType<Router['push']> {
    const replaces = replace || (typeof to === 'object' && to.replace === true)
    const target = router.resolve(to)
    if (await host.navigate(target.href, replaces)) return
    return Object.assign(await aborted(), { to: target, from: router.currentRoute.value })
  }
  router.push = (to) => ask(to, false)
  router.replace = (to) => ask(to, true)
  router.go = (delta) => host.go(delta)
  router.back = () => host.go(-1)
  router.forward = () => host.go(1)

  let leaveGuardsPassed = false
  // Leave guards run before this one, so reaching it on the way to nowhere means that they agreed.
  router.beforeEach(async (to) => {
    if (firstUrl && to.path === NOWHERE) {
      leaveGuardsPassed = true
      return false
    }
    const from = to.redirectedFrom
    const isToChild = to.matched[1] && to.matched[0]?.path === from?.matched[0]?.path
    if (from && from.path !== to.path && !isToChild) {
      await ask(to.fullPath, true)
      return false
    }
    return true
  })
  router.afterEach((to, _from, failure) => {
    if (!failure && to.redirectedFrom) void ask(to.fullPath, true)
  })

  return {
    router,
    async navigate(url) {
      const failure = await move(withinApp(url))
      return !failure || isNavigationFailure(failure, NavigationFailureType.duplicated)
    },
    async mayClose() {
      leaveGuardsPassed = false
      await move(NOWHERE)
      return leaveGuardsPassed
    },
  }
}

/** Only a router can make what `isNavigationFailure` knows. */
function aborted(): Promise<NavigationFailure> {
  const routes = [{ path: '/', component: blank, beforeEnter: () => false }]
  return createRouter({ history: createMemoryHistory(), routes }).push(
    '/',
  ) as Promise<NavigationFailure>
}
