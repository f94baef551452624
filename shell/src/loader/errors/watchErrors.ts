import type { SessionApp } from '@portico/shared/contract'
import type { UncaughtEvent } from '@portico/shared/uncaught'
import { onScopeDispose, shallowReactive } from 'vue'
import { sendReport } from './sendReport.ts'

/** Each release that has run in this page, with its views. Its code may outlast them. */
const releases = shallowReactive(new Map<SessionApp, readonly { active: boolean }[]>())

function hear(event: UncaughtEvent): void {
  // A failure here would be heard in turn.
  import('./blame.ts').then(({ blame }) => blame(event, releases)).catch(() => {})
}

/** Counts a view as an open of its release, and listens for errors. The view ends with the scope. */
export function watchErrors(release: SessionApp, view: { active: boolean }): void {
  sendReport(release)
  if (release.isolation) return
  const others = () => releases.get(release)?.filter((one) => one !== view) ?? []
  releases.set(release, [...others(), view])
  onScopeDispose(() => releases.set(release, others()))
  addEventListener('error', hear)
  addEventListener('unhandledrejection', hear)
}
