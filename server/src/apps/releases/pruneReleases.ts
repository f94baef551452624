import { selectReleases } from '../../access/model/loadReleases.ts'
import { ago, HOUR_MS } from '../../platform/time/time.ts'
import type { ReleaseChange } from './changeReleases.ts'
import type { Standing } from './moveUsers.ts'

const KEPT_RELEASES = 10
const MIN_GRACE_HOURS = 48

/** What browsers have reported of a release, which goes when the release does. */
export const REPORT_TABLES = ['loadFailures', 'appErrors', 'releaseCounts'] as const

/** Deletes the files of releases that nobody can need any more, and returns their versions. */
export async function pruneReleases(
  { tx, services }: ReleaseChange,
  app: string,
  { version: live, staged, earlier }: Standing,
): Promise<string[]> {
  const needed = [live, staged?.version, earlier.at(-1)]
  // A page can stay open for as long as its session, and may still need its lazy chunks.
  const graceHours = Math.max(MIN_GRACE_HOURS, 2 * services.settings.sessionHours)
  const lately = ago(graceHours * HOUR_MS)
  const releases = await selectReleases(tx, app)
    .select(['version', 'retiredAt'])
    .orderBy('createdAt', 'desc')
    .execute()
  const pruned = releases
    .slice(KEPT_RELEASES)
    .filter(({ version, retiredAt }) => !needed.includes(version) && (retiredAt ?? '') < lately)
    .map(({ version }) => version)
  if (pruned.length === 0) return []

  for (const version of pruned) {
    const id = { app, version }
    for (const table of ['releaseFiles', ...REPORT_TABLES] as const) {
      await tx
        .deleteFrom(table)
        .where((eb) => eb.and(id))
        .execute()
    }
    await tx
      .updateTable('releases')
      .set({ pruned: 1 })
      .where((eb) => eb.and(id))
      .execute()
  }
  const kept = JSON.stringify(earlier.filter((version) => !pruned.includes(version)))
  await tx.updateTable('apps').set({ earlier: kept }).where('name', '=', app).execute()
  return pruned
}
