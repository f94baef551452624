import { assembleApp, type CoreApp } from './assembleApp.ts'
import { createView, type Connection } from './createView.ts'
import type { AppDeclaration } from './definition.ts'
import type { Render } from './View.ts'

/** Turns a list of pages into an app that the shell can load. Make it the entry's default export. */
export function defineApp<const Code extends string = never>(
  definition: AppDeclaration<Code> & { render: Render },
): CoreApp<Code> {
  const [common] = assembleApp(
    definition,
    (host): Connection => {
      const followers = new Set<() => void>()
      return { host, followers, follow: () => followers.forEach((follow) => follow()) }
    },
    (connection, request) => createView(definition, connection, request),
  )
  const app = { ...common, elementPlus: false }
  return app
}
