import type { Pinia } from 'pinia'
import type { AppDefinition } from './AppDefinition.ts'
import { assembleApp, type CoreApp } from '../../core/app/assembleApp.ts'
import { connect } from './connect.ts'
import { createView } from './createView.ts'
import { PACKAGE_URL } from './packageUrl.ts'

export interface PorticoApp<Code extends string = string> extends CoreApp<Code> {
  /** Pass it to `useStore()` outside `setup`, where the active pinia may be another app's. */
  readonly pinia: Pinia
}

/** Turns a list of pages into an app that the shell can load. Make it the entry's default export. */
export function defineApp<const Code extends string = never>(
  definition: AppDefinition<Code>,
): PorticoApp<Code> {
  const [common, mounted] = assembleApp(
    definition,
    (host) => connect(definition.name, host),
    (connection, request, api) => createView(definition, connection, request, api),
  )
  const app = {
    ...common,
    packageUrl: PACKAGE_URL,
    // For the Vite plugin.
    dialect: definition.dialect,
    get pinia() {
      return mounted().pinia
    },
  }
  return app
}
