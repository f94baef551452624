import { expect, test } from 'vitest'
import { CATALOG, readManifest } from './manifests.ts'

test('the root spells out its ranges for npm, and they agree with the catalog', () => {
  const { dependencies, devDependencies } = readManifest('.')
  for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    expect(range, name).toMatch(/^[~^]?\d/)
    if (name in CATALOG) expect(range, name).toBe(CATALOG[name])
  }
})
