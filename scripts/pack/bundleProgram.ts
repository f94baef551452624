import { join } from 'node:path'
import { build } from 'vite'
import { root } from '../../program/launch/places.js'
import { ifChanged } from '../build/ifChanged.ts'
import { DIST, PACK_INPUTS } from './dist.ts'
import { readManifest } from './manifests.ts'

export const SERVICE = 'apps/business/service/demo/main.ts'

export const SOURCES = [
  ...['program', 'server/src', 'cli'],
  ...['apps/business/service', 'apps/depot/service'],
  ...PACK_INPUTS,
]

/**
 * Compiles the server, the commands and the demo's service together with their libraries, so that an
 * installation runs the versions that were tested. npm adds only the root's dependencies: those
 * with native code, or with files that the server reads.
 */
export function bundleProgram(): Promise<void> {
  const output = join(DIST, 'program')
  const entries = { portico: 'program/src/main.ts', business: SERVICE }
  return ifChanged({ name: 'dist/program', inputs: SOURCES, output }, () => bundle(entries, output))
}

export async function bundle(input: Record<string, string>, outDir: string): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: Object.keys(readManifest('.').dependencies ?? {}) },
    build: {
      ssr: true,
      outDir,
      target: 'node22',
      license: { fileName: 'LICENSES.md' },
      rolldownOptions: { input, output: { chunkFileNames: '[name]-[hash].js' } },
    },
  })
}
