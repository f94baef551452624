import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, mkdtemp, realpath, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { root } from '../../../program/launch/places.js'

type Env = Record<string, string>

export type Outside = Awaited<ReturnType<typeof openOutside>>

/** Nothing that `npm test` or the workspace added, though Node stays the one that runs the tests. */
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(PORTICO_|npm_(package|lifecycle|config_local)|NODE_PATH|FORCE_COLOR)/.test(name),
)
const PATH = process.env['PATH'].split(delimiter).filter((path) => !path.includes('node_modules'))
const ENV = { ...Object.fromEntries(inherited), PATH: PATH.join(delimiter), NO_COLOR: '1' }

/** npm asks its registry only for the packages that it lacks. */
const NPM = {
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
}

/** A temporary folder outside the workspace, and commands run in it with no terminal. */
export async function openOutside() {
  const home = await realpath(await mkdtemp(join(tmpdir(), 'portico-outside-')))
  const running = new Set<() => Promise<unknown>>()

  function launch([program, ...args]: string[], folder: string, env: Env) {
    const child = spawn(program, args, {
      cwd: join(home, folder),
      env: { ...ENV, ...NPM, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const output = { stdout: '', stderr: '' }
    child.stdout.on('data', (chunk) => (output.stdout += chunk))
    child.stderr.on('data', (chunk) => (output.stderr += chunk))
    // Every process that it started holds its output, so this waits for the last of them.
    const closed = once(child, 'close').then(([code]) => ({ code, ...output }))
    const stop = () => (child.kill(), closed)
    running.add(stop)
    return { child, output, closed, stop }
  }

  function within(folder: string, env: Env = {}) {
    const attempt = (...command: string[]) => launch(command, folder, env).closed
    async function run(...command: string[]): Promise<string> {
      const { code, stdout, stderr } = await attempt(...command)
      if (code !== 0) throw new Error(`${command.join(' ')} failed:\n${stdout}\n${stderr}`)
      return stdout
    }
    /** Starts a command that serves, and resolves to what it prints when it is ready. */
    async function start(...command: string[]) {
      const { child, output, closed, stop } = launch(command, folder, env)
      const failed = closed.then(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)))
      await Promise.race([once(child.stdout, 'data'), failed])
      return { printed: output.stdout, stop }
    }
    return {
      path: (...names: string[]) => join(home, folder, ...names),
      attempt,
      run,
      /** Not through npx, which costs more than most commands. */
      portico: (...args: string[]) => run(join(home, folder, 'node_modules/.bin/portico'), ...args),
      start,
      /** Starts a command of `portico` that serves, and resolves to the JSON that it prints. */
      async serve(...args: string[]) {
        const { printed, stop } = await start('npx', 'portico', ...args, '--json')
        return { ...JSON.parse(printed), stop }
      },
    }
  }

  return {
    within,
    /** Installs the portal in a new, empty folder. */
    async install(folder: string, spec: string) {
      await mkdir(join(home, folder))
      await within(folder).run('npm', 'install', '--prefix', '.', spec)
    },
    async pack(): Promise<string> {
      const name = await within('.').run('npm', 'pack', '--silent', root)
      return join(home, name.trim().split('\n').at(-1))
    },
    async close() {
      await Promise.all([...running].map((stop) => stop()))
      await rm(home, { recursive: true, force: true })
    },
  }
}
