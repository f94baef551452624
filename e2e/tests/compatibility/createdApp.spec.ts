import { execFile, execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from '@playwright/test'
import { root } from '../../../program/launch/places.js'
import { UPGRADE } from '../../../server/src/compatibility/released.ts'

test('an app that 0.1.0 created builds with today’s packages, and its test passes', async () => {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'portico-created-')))
  const { PATH, NODE_COMPILE_CACHE } = process.env
  const run = (tool: string, ...args: string[]) =>
    promisify(execFile)(process.execPath, [join(root, 'node_modules', tool), ...args], {
      cwd,
      env: { PATH, NODE_COMPILE_CACHE, NO_COLOR: '1' },
    })

  try {
    execFileSync('tar', ['-xzf', join(UPGRADE, 'created-app.tgz'), '-C', cwd])
    // The example app depends on all that this one does.
    symlinkSync(join(root, 'apps/business/node_modules'), join(cwd, 'node_modules'), 'junction')

    await run('vite/bin/vite.js', 'build')
    expect(JSON.parse(readFileSync(join(cwd, 'dist/portico.json'), 'utf8'))).toMatchObject({
      name: 'orders',
      pages: [{ path: '/orders/notes', actions: [{ code: 'orders:note:add' }] }],
    })
    // It compiles the packages as it goes, so it gets this suite's limit in place of the default.
    const { stdout } = await run('vitest/vitest.mjs', 'run', `--testTimeout=${test.info().timeout}`)
    expect(stdout).toMatch(/Tests +1 passed/)
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
})
