import { APPS, buildChanged, DEPOT_BUILDS, SHELL } from '../../scripts/build/buildChanged.ts'
import { bundlePortal } from './bundlePortal.ts'
import { CLASSIC_PROJECT, FIXTURE_PROJECTS } from './projects.ts'
import { seedPortals } from './startPortal.ts'

/** Returns what cleans up after the run. */
export default async function buildAll(): Promise<() => Promise<void>> {
  await buildChanged([SHELL, ...APPS, ...DEPOT_BUILDS, ...FIXTURE_PROJECTS, CLASSIC_PROJECT])
  await bundlePortal()
  return seedPortals()
}
