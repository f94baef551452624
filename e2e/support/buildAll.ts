import { APPS, buildChanged, DEPOT_BUILDS, SHELL } from '../../scripts/build/buildChanged.ts'
import { bundlePortal } from './bundlePortal.ts'
import { CLASSIC_PROJECT, FIXTURE_PROJECTS, GUEST_PROJECT, HABITS_PROJECT } from './projects.ts'
import { seedPortals } from './startPortal.ts'

/** Returns what cleans up after the run. */
export default async function buildAll(): Promise<() => Promise<void>> {
  const fixtures = [...FIXTURE_PROJECTS, GUEST_PROJECT, HABITS_PROJECT, CLASSIC_PROJECT]
  await buildChanged([SHELL, ...APPS, ...DEPOT_BUILDS, ...fixtures])
  await bundlePortal()
  return seedPortals()
}
