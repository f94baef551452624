import { execFile } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { newApp, SHOP, SPRING } from './fixtures/newApp.ts'

const WORKSPACE = join(import.meta.dirname, '../../..')

/** Runs a tool of the workspace, and resolves to what it printed even if it fails. */
function run(cwd: string, tool: string, ...args: string[]): Promise<string> {
  const { PATH, NODE_COMPILE_CACHE } = process.env
  const options = { cwd, env: { PATH, NODE_COMPILE_CACHE, NO_COLOR: '1' } }
  return new Promise((resolve) => {
    const command = [join(WORKSPACE, 'node_modules', tool), ...args]
    execFile(process.execPath, command, options, (error, out) => resolve(`${error ?? ''}${out}`))
  })
}

test.for([
  ['texts in its templates', ''],
  ['messages', ", messages: { en: {}, 'zh-CN': () => import('./zh-CN.json') }"],
])(
  'an app with %s passes its checks with every shape',
  { timeout: 600_000 },
  async ([, messages], { task }) => {
    const app = newApp({
      'src/zh-CN.json': '{}',
      'src/wire.spec.ts': readFileSync(join(import.meta.dirname, 'fixtures/wire.spec.txt'), 'utf8'),
      // The packages are sources here, which need the workspace's options.
      'tsconfig.json': JSON.stringify({
        extends: join(WORKSPACE, 'tsconfig.browser.json'),
        include: ['src'],
        exclude: [],
      }),
    })
    symlinkSync(
      join(WORKSPACE, 'apps/business/node_modules'),
      join(app.root, 'node_modules'),
      'junction',
    )
    app.define(`api: { envelope: true }${messages}`)
    for (const resource of ['orders', 'articles', 'old/events', 'tallies'])
      await app.generate(resource, { from: SHOP })
    await app.generate('new/events', { from: SHOP, name: 'signUps' })
    await app.generate('goods', { from: SPRING })
    await app.generate(
      'responses score:integer ownerId:user:readonly state:enum=open,shut:readonly',
    )

    expect(await run(app.root, 'vue-tsc/bin/vue-tsc.js')).toBe('')
    // One worker for all files, as each would otherwise compile the packages again.
    const options = ['--no-isolate', '--maxWorkers=1', `--testTimeout=${task.timeout}`]
    expect(await run(app.root, 'vitest/vitest.mjs', 'run', ...options)).toMatch(
      /Tests +16 passed \(16\)/,
    )
  },
)
