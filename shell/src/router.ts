import type { Pinia } from 'pinia'
import { watch } from 'vue'
import { createRouter, createWebHistory, type RouteLocationRaw, type Router } from 'vue-router'
import { useMenu } from './state/menu/useMenu.ts'
import { ACTIVATION, SIGN_IN } from './state/paths.ts'
import { useLanguage } from './state/preferences/useLanguage.ts'
import { sameSitePath } from './state/session/sameSitePath.ts'
import { useSession } from './state/session/useSession.ts'

/** From when an old front end with a hash router had the portal's address. */
const HASH_BOOKMARK = /^\/(?:index\.html)?(?:#(\/.*))?$/

/**
 * The router only keeps the URL. What a URL shows is looked up in the user's menu each time, so there
 * are no routes to add or remove when their access changes.
 */
export function createShellRouter(pinia: Pinia): Router {
  const session = useSession(pinia)
  const menu = useMenu(pinia)
  const language = useLanguage(pinia)
  const router = createRouter({
    history: createWebHistory(),
    routes: [{ path: '/:path(.*)*', component: { render: () => null } }],
  })

  router.beforeEach(async (to, from) => {
    await session.whenKnown()
    if (from.matched.length === 0) await language.whenShown()
    return redirectOf(to) ?? true
  })

  watch([() => session.signedIn, () => menu.isVisit(router.currentRoute.value.path)], () => {
    const from = router.currentRoute.value
    const to = from.matched.length > 0 && redirectOf(from)
    if (to) void router.replace(to)
  })

  function redirectOf(to: Router['currentRoute']['value']): RouteLocationRaw | undefined {
    const { path, query, hash, fullPath } = to
    if (path === ACTIVATION || menu.isVisit(path)) return undefined
    if (!session.signedIn) {
      if (path === SIGN_IN) return undefined
      return { path: SIGN_IN, query: fullPath === '/' ? {} : { redirect: fullPath } }
    }
    // The router would decode a `#` part on its way, so a bookmark is read from the text of its URL.
    const wanted = path === SIGN_IN ? sameSitePath(query['redirect']) : fullPath
    const bookmarked = wanted && pageOfBookmark(wanted)
    if (bookmarked) return bookmarked
    if (path === SIGN_IN) return wanted ?? menu.index.landingUrl
    // An app that routes by itself keeps its paths as it writes them.
    const page = menu.index.pathIn(fullPath)
    if (menu.index.formatAt(page) !== 'module' && menu.index.locate(page)) return undefined
    if (/.\/$/.test(page)) return { path: page.replace(/\/+$/, '') || '/', query, hash }
    return menu.index.locate(page) ? undefined : menu.index.firstUrlOfApp(page.slice(1))
  }

  function pageOfBookmark(url: string): string | undefined {
    const old = session.current?.backend?.app
    const [bookmark, route = '/'] = HASH_BOOKMARK.exec(url) ?? []
    if (!old || !bookmark || bookmark === '/') return undefined
    return route === '/' ? route : `/${old}${route}`
  }

  return router
}
