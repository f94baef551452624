import type { App } from '../../access/model/schemas.ts'
import { message } from '../../platform/i18n/message.ts'
import { digestOf } from '../../platform/records/versioning.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'

/** Of who gets which release, and where a rollback leads. */
export function releasesVersionOf({ version, staged, rollbackTo, entryUrl }: App): string {
  return digestOf([version, staged, rollbackTo, entryUrl])
}

/** Refuses a write that began from other releases, and says how they stand. */
export function expectReleases(app: App, expected: string | undefined): void {
  if (expected === undefined || expected === releasesVersionOf(app)) return
  const live = app.version ?? message('releases.noRelease')
  throw new Refusal(
    409,
    app.staged
      ? message('releases.changedToRollout', { app: app.name, live, staged: app.staged.version })
      : message('releases.changed', { app: app.name, live }),
  )
}
