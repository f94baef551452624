import vue from '@vitejs/plugin-vue'
import { globSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { defaultExclude, defineConfig } from 'vitest/config'

const server = {
  include: ['server/**/*.test.ts'],
  // Node loads the modules itself, which spares a getter on each call between them. So no `vi.mock`.
  experimental: { viteModuleRunner: false, nodeLoader: false },
}

/** These open no database, so once is enough. */
const WITHOUT_DATABASE = ['server/src/platform/sheets/**']

/** Vue keeps the `document` that it was loaded with, so each of these needs a worker of its own. */
const WITH_DOCUMENT = globSync('{apps/*,shared,shell}/src/**/*.test.ts')
  .filter((file) => readFileSync(file, 'utf8').includes('@vitest-environment'))
  .map((file) => file.replaceAll('\\', '/'))

/** What the quick run leaves out. */
const SLOW = [
  // Large or many inputs.
  '**/{limits,*.property,changedRoles,escalation,everyRoute,importUsers,readTable}.test.ts',
  // Waits on the real clock.
  '**/{openCalls,waking,followBackend,hosted/routes}.test.ts',
  // Builds, a browser or other processes.
  '**/{samples,generatedApp,startDemo,startDev,addCheckBackend,demo/main}.test.ts',
  'cli/src/vite/**',
]
const exclude = [...defaultExclude, ...(process.env['QUICK'] ? SLOW : [])]

export default defineConfig({
  test: {
    // Tests start real servers, databases and builds. Their limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    // The default leaves one core idle, which on two cores doubles the time.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Starting a worker and loading libraries cost more than most files' tests.
    isolate: false,
    silent: 'passed-only',
    projects: [
      {
        extends: true,
        plugins: [vue()],
        test: {
          name: 'unit',
          include: ['{apps,bench,cli,program,scripts,shared,shell}/**/*.test.ts'],
          exclude: [...exclude, ...WITH_DOCUMENT],
          // The server keeps no state in its modules, but these packages do.
          setupFiles: 'scripts/test/resetAfterFile.ts',
        },
      },
      {
        extends: true,
        plugins: [vue()],
        // The console's build cuts these out of its catalogue. Here each is all of it.
        resolve: { alias: [{ find: /\?\w+&part$/, replacement: '' }] },
        test: { name: 'dom', include: WITH_DOCUMENT, isolate: true },
      },
      {
        extends: true,
        test: { ...server, name: 'sqlite', exclude: [...exclude, '**/*.postgres.test.ts'] },
      },
      {
        extends: true,
        test: {
          ...server,
          name: 'postgres',
          exclude: [...exclude, ...WITHOUT_DATABASE],
          globalSetup: 'scripts/test/providePostgres.ts',
        },
      },
    ],
  },
})
