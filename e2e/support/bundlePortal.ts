import { join } from 'node:path'
import { toolchain } from '../../program/launch/places.js'
import { ifChanged } from '../../scripts/build/ifChanged.ts'

const OUTPUT = join(toolchain, 'e2e')

export const PORTAL_PROGRAM = join(OUTPUT, 'portal.js')

/** Compiles the tests' portal as a release is compiled. It then starts in half the time. */
export async function bundlePortal(): Promise<void> {
  const { bundle, SERVICE, SOURCES } = await import('../../scripts/pack/bundleProgram.ts')
  const entries = { portal: 'e2e/support/portalProcess.ts', business: SERVICE }
  const inputs = [...SOURCES, 'e2e/support']
  const hadMode = 'NODE_ENV' in process.env
  await ifChanged({ name: 'e2e/portal', inputs, output: OUTPUT }, () => bundle(entries, OUTPUT))
  // Vite sets NODE_ENV. The tests would inherit it, and their npm would skip devDependencies.
  if (!hadMode) delete process.env['NODE_ENV']
}
