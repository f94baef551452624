/** What the Vite plugin builds into an app for RuoYi. Apps do not import it, and it may change. */
import type { AxiosInstance } from 'axios'
import type { Router } from 'vue-router'
import type { defineApp } from '../app/defineApp.ts'
import type { usePage } from '../app/usePage.ts'
import type { Checks } from '../permissions/checksFor.ts'
import { adoptView } from './adoptView.ts'
import { createDownload } from './createDownload.ts'
import { createRequest } from './createRequest.ts'
import { createTabs } from './createTabs.ts'
import { createUser } from './createUser.ts'

/** Handed in, as the app may run on the shell's copy of this package. */
interface Shared {
  defineApp: typeof defineApp
  usePage: typeof usePage
  checks: Checks
}

/** The parts of RuoYi's front end that a team cannot copy, as they hold its router, user or token. */
export function createRuoyi({ defineApp: define, usePage, checks }: Shared) {
  let api: AxiosInstance
  const request = createRequest(() => api)
  const download = createDownload(request)
  const tabs = createTabs()
  const user = createUser(checks.usePermissions(), () => api)
  const auth = {
    hasPermi: checks.can,
    hasPermiOr: checks.canAny,
    hasPermiAnd: checks.can,
    hasRole: checks.hasRole,
    hasRoleOr: checks.hasAnyRole,
    hasRoleAnd: checks.hasRole,
  }

  const defineApp: Shared['defineApp'] = (definition) => {
    const defined = define({
      ...definition,
      setup(given) {
        const { app, router } = given
        const view = adoptView(app, router, app.runWithContext(usePage))
        tabs.add(view)
        const $tab = tabs.tabFor(() => view)
        Object.assign(app.config.globalProperties, { $tab, $auth: auth, download })
        return definition.setup?.(given)
      },
    })
    api = defined.api
    return defined
  }

  return {
    defineApp,
    request,
    download,
    auth,
    tab: tabs.tabFor(tabs.current),
    router: new Proxy({} as Router, { get: (_, key) => Reflect.get(tabs.current().router, key) }),
    useUserStore: () => user,
    // The gateway puts the real one in its place.
    getToken: () => 'portico',
  }
}
