// The one entry for `npm start`, `npm run dev` and `npm test`. It runs before anything is installed
// and on a Node too old for TypeScript, so it is plain JavaScript with no dependencies.
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { prepareToolchain, root } from './toolchain/prepare.js'

const [command, ...args] = process.argv.slice(2)

/**
 * Runs the command as a child that ends with this process, and passes its exit code on.
 * @param {string} node
 * @param {string} script
 * @param {NodeJS.ProcessEnv} env
 */
function supervise(node, script, env) {
  const child = spawn(node, [script, ...args], {
    cwd: root,
    env,
    // The child sees this channel close even when the launcher is killed outright.
    stdio: ['inherit', 'inherit', 'inherit', command === 'pnpm' ? 'ignore' : 'ipc'],
  })
  const stop = () => child.kill('SIGTERM')
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop)

  // npm hands SIGTERM to the shell between us, which dies without passing it on.
  const parent = process.ppid
  const watch = setInterval(() => {
    if (process.ppid === parent) return
    clearInterval(watch)
    stop()
  }, 200)

  child.on('exit', (code) => process.exit(code ?? 1))
}

try {
  const { node, pnpm, env } = await prepareToolchain({ install: command !== 'pnpm' })
  supervise(node, command === 'pnpm' ? pnpm : join(root, 'scripts', `${command}.ts`), env)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  process.exit(1)
}
