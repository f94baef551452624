import { coveredPart, matchCovering, pathOf, type SiteSettings } from '@portico/shared/contract'
import type { FrameState } from '../../loader/isolated/wire/methods.ts'
import type { Routes } from '../followHistory.ts'
import { settings } from '../settings.ts'

/** What a hash router puts before its routes. AngularJS has `#!`. */
const HASH = /^#!?(?=\/)/

export interface SiteRoutes extends Routes {
  /** True the first time that the address shows a hash router where none was expected. */
  findsHashRouter(): boolean
}

/** A site's route `/orders` is `/<app>/orders` in the portal, with either kind of router. */
export function siteRoutes(
  { base, version, hashRouter }: SiteSettings,
  state: () => FrameState | undefined,
): SiteRoutes {
  const prefix = `/${settings.app}`
  const key = `portico:hash:${version}`
  let hash = remembered(key) ?? (hashRouter ? '#' : undefined)

  function routeOf({ pathname, search, hash: given }: URL | Location): string | undefined {
    if (!`${pathname}/`.startsWith(`${base}/`)) return undefined
    if (!hash) return pathname.slice(base.length) + search + given
    const isRoot = pathname.length <= base.length + 1
    return isRoot && (given === '' || HASH.test(given)) ? given.replace(HASH, '') : undefined
  }

  function tabOf(url: string): string | undefined {
    const { pages = [], closedPaths = [] } = state() ?? {}
    const page = matchCovering([...pages, ...closedPaths.map((path) => ({ path }))], pathOf(url))
    return page && coveredPart(page.path, pathOf(url))
  }

  return {
    toPortal(address) {
      const route = routeOf(address)
      return route === undefined ? undefined : prefix + route.replace(/^\/(?=$|[?#])/, '')
    },
    toAddress(url) {
      const route = url.slice(prefix.length).replace(/^\/*/, '/')
      return hash ? `${base}/${hash}${route}` : base + route
    },
    shareTab: (one, other) => tabOf(one) === tabOf(other),
    findsHashRouter() {
      const found = HASH.exec(location.hash)?.[0]
      if (!found || found === hash) return false
      hash = found
      return remembered(key, found) === found
    },
  }
}

/** A browser that blocks third-party storage throws. */
function remembered(key: string, value?: string): string | undefined {
  try {
    if (value) localStorage.setItem(key, value)
    return localStorage.getItem(key) ?? undefined
  } catch {
    return undefined
  }
}
