import { join } from 'node:path'

// This file runs only as part of dist/program.
const dist = join(import.meta.dirname, '..')

/** Where an installation has what `scripts/pack.ts` made. */
export const installed = {
  shell: join(dist, 'shell'),
  systemApp: join(dist, 'apps', 'system'),
  businessApp: join(dist, 'apps', 'business'),
  roomsSite: join(dist, 'apps', 'rooms'),
  depotBuilds: ['site', 'parts'].map((name) => join(dist, 'apps', 'depot', name)),
  businessService: join(dist, 'program', 'business.js'),
  englishFiles: {
    shell: join(dist, 'languages', 'en', 'shell.json'),
    console: join(dist, 'languages', 'en', 'console.json'),
  },
  packages: join(dist, 'packages'),
}
