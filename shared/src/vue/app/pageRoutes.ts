import type { Component } from 'vue'
import type { RouteLocationRaw, Router } from 'vue-router'
import type { HostState } from '../../contract/protocol.ts'
import type { AppDefinition } from './AppDefinition.ts'

export const blank = { render: () => null }

/**
 * Returns a function that makes the router hold exactly the given pages. A route that stays is left
 * untouched, since the router would treat a new record as another page.
 */
export function pageRoutes(
  router: Router,
  definition: AppDefinition,
): (allowed: HostState['pages']) => void {
  const added = new Map<string, () => void>()

  return (allowed) => {
    const named = new Set<string>()
    const wanted = new Map<string, () => () => void>()
    for (const { page, path } of allowed) {
      const { component: load, children } = definition.pages[page] ?? {}
      if (!load) continue
      // Several nodes may show one page. The first of them answers to its name.
      const name = named.has(page) ? undefined : page
      named.add(page)
      wanted.set(JSON.stringify([page, path, name]), () =>
        router.addRoute({
          name,
          path:
            path
              .slice(definition.name.length + 1)
              .replace(/\/\*$/, children ? '' : '/:pathMatch(.*)*') || '/',
          children: children ? [...children, { path: ':pathMatch(.*)+', component: blank }] : [],
          component: load as () => Promise<Component>,
          props: ({ params: { pathMatch, ...named } }) => named,
          meta: { page },
        }),
      )
    }

    for (const [key, remove] of added) {
      if (wanted.has(key)) continue
      remove()
      added.delete(key)
    }
    for (const [key, add] of wanted) if (!added.has(key)) added.set(key, add())
  }
}

/** Turns the name of a page that the user lacks into its default path, where the shell says 403. */
export function withoutMissingName(
  router: Router,
  definition: AppDefinition,
  to: RouteLocationRaw,
): RouteLocationRaw {
  if (typeof to === 'string' || !('name' in to) || typeof to.name !== 'string') return to
  const pattern = definition.pages[to.name]?.path
  if (!pattern || router.hasRoute(to.name)) return to
  const path = pattern
    .replace(/\*$/, '')
    .replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(String(to.params?.[name] ?? '')))
  return { path, query: to.query, hash: to.hash }
}
