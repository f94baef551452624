import { join } from 'node:path'
import { root } from '../../program/launch/places.js'

export const DIST = join(root, 'dist')

/** Holds the two packed files that a team's app installs. */
export const PACKAGES = join(DIST, 'packages')

/** What everything in dist/ is made from, besides its own sources. A `service` counts only if named. */
export const PACK_INPUTS = ['pnpm-lock.yaml', 'scripts/pack', 'shared/src', 'shared/src/service']
