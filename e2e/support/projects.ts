import { join } from 'node:path'
import { APPS, distOf } from '../../scripts/build/buildChanged.ts'

/** Small apps that misbehave on request. `broken` is written by hand and needs no build. */
export const FIXTURE_PROJECTS = ['e2e/apps/lab', 'e2e/apps/rogue']

/** An app with the habits of ordinary front-end code, which also runs under `portico dev`. */
export const HABITS_PROJECT = 'e2e/apps/habits'

/** An app that fills slots. Only its own tests publish it, as an admin would see it on every page. */
export const GUEST_PROJECT = 'e2e/apps/guest'

/** Apps written for plain qiankun. Each is built into a folder of its `dist`. */
export const CLASSIC_PROJECT = 'e2e/classic'

export const DEMO_BUILDS = APPS.map(distOf)
export const FIXTURE_BUILDS = [
  ...FIXTURE_PROJECTS.map(distOf),
  join(import.meta.dirname, '../apps/broken'),
]
