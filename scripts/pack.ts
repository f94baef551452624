// Fills dist/, which is what an installation runs. npm calls this before it packs the repository.
import { cp, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { withLock } from '../program/launch/lock.js'
import { root, toolchain } from '../program/launch/places.js'
import { APPS, buildChanged, DEPOT_BUILDS, ROOMS_SITE, SHELL } from './build/buildChanged.ts'
import { ifChanged } from './build/ifChanged.ts'
import { bundleProgram } from './pack/bundleProgram.ts'
import { DIST } from './pack/dist.ts'
import { packCli } from './pack/packCli.ts'
import { packLanguages } from './pack/packLanguages.ts'
import { packShared } from './pack/packShared.ts'

function copyBuild(project: string, build = `${project}/dist`): Promise<void> {
  const output = join(DIST, project)
  return ifChanged({ name: `dist/${project}`, inputs: [build], output }, async () => {
    await rm(output, { recursive: true, force: true })
    await cp(join(root, build), output, { recursive: true })
  })
}

try {
  await withLock(join(toolchain, 'pack.lock'), async () => {
    const projects = [SHELL, ...APPS, ...DEPOT_BUILDS]
    await buildChanged(projects)
    for (const project of projects) await copyBuild(project)
    await copyBuild(ROOMS_SITE, ROOMS_SITE)
    await packLanguages()
    await packShared()
    await packCli()
    await bundleProgram()
  })
  process.exit(0)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
