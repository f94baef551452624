import type { App } from 'vue'
import { revealWatchers } from '../../../page/watched.ts'
import { confineElementPlus } from './elementPlusDefaults.ts'
import { confineTeleports } from './teleports.ts'

/** Keeps to one view what its code asks of the Vue and the Element Plus that all apps share. */
export function confineView(app: App, name: string, popups: Element): void {
  confineElementPlus(app)
  confineTeleports(app, name, popups)
  revealWatchers(app)
}
