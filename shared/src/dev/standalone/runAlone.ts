import { createApp } from 'vue'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import type { AppProps } from '../../vue/app/AppDefinition.ts'
import { holdInlineForms } from '../../vue/app/holdInlineForms.ts'
import styles from './alone.css?inline'
import AlonePage from './AlonePage.vue'

/** Shows an app beside a panel of its permissions. The choices are kept in the named cookie. */
export function runAlone(
  app: DefinedApp,
  cookie: string,
  props: AppProps,
  isolated: boolean,
): void {
  // As text, because a sheet would be scoped to the app like any other that it imports.
  document.head.appendChild(document.createElement('style')).textContent = styles
  if (!isolated) holdInlineForms()
  const root = document.body.appendChild(document.createElement('div'))
  createApp(AlonePage, { app, cookie, appProps: props }).mount(root)
}
