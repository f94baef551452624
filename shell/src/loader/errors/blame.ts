import type { SessionApp } from '@portico/shared/contract'
import { createJudge, framesOf, reasonOf } from '@portico/shared/uncaught'
import type { Judge, UncaughtEvent } from '@portico/shared/uncaught'
import { sendReport } from './sendReport.ts'
import { tellFailure } from './tellFailure.ts'

type Releases = ReadonlyMap<SessionApp, readonly { active: boolean }[]>

const judges = new Map<SessionApp, Judge>()

/** Puts an error in the portal's own page down to a release. The shell's and strangers' are nobody's. */
export function blame(event: UncaughtEvent, releases: Releases): void {
  const release = ownerOf(event, releases)
  if (!release) return
  const judge =
    judges.get(release) ??
    createJudge({
      report: (error) => sendReport(release, error),
      tell: (detail) =>
        tellFailure(
          release,
          detail,
          () => releases.get(release)?.map(({ active }) => active) ?? [],
        ),
    })
  judges.set(release, judge)
  judge(event)
}

function ownerOf(event: UncaughtEvent, releases: Releases): SessionApp | undefined {
  const latestFirst = [...releases.keys()].reverse()
  const named = event.portico?.app ?? Object(reasonOf(event)).porticoApp
  if (named) return latestFirst.find(({ name }) => name === named)

  const frames = framesOf(event)
  if (frames.length === 0) return onlySuspect(releases)
  // One hosted app's folder may lie inside another's.
  const deepestFirst = latestFirst.sort((a, b) => folderOf(b).length - folderOf(a).length)
  return frames.flatMap((frame) => deepestFirst.filter((one) => frame.includes(folderOf(one))))[0]
}

/** With nothing to say where it came from. A guess would count against a release that is sound. */
function onlySuspect(releases: Releases): SessionApp | undefined {
  const hasActed = navigator.userActivation?.isActive
  const [first, second] = [...releases.keys()].filter((release) =>
    releases.get(release)?.some(({ active }) => active || !hasActed),
  )
  return second ? undefined : first
}

function folderOf({ name, version, entry }: SessionApp): string {
  const stored = `/apps/${name}/${version}/`
  return new URL(entry.startsWith(stored) ? stored : '.', new URL(entry, location.origin)).href
}
