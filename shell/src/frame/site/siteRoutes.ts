import { pathOf, type SiteSettings } from '@portico/shared/contract'
import type { FrameState } from '../../loader/isolated/wire/methods.ts'
import { remembered } from '../../loader/release/remembered.ts'
import type { Routes } from '../followHistory.ts'
import { settings } from '../settings.ts'
import { tabAt } from '../tabAt.ts'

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

  return {
    toPortal(address) {
      const route = routeOf(address)
      return route === undefined ? undefined : prefix + route.replace(/^\/(?=$|[?#])/, '')
    },
    toAddress(url) {
      const route = url.slice(prefix.length).replace(/^\/*/, '/')
      return hash ? `${base}/${hash}${route}` : base + route
    },
    shareTab: (one, other) => tabAt(state(), pathOf(one)) === tabAt(state(), pathOf(other)),
    findsHashRouter() {
      const found = HASH.exec(location.hash)?.[0]
      if (!found || found === hash) return false
      hash = found
      return remembered(key, found) === found
    },
  }
}
