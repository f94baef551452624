import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { stripVTControlCharacters } from 'node:util'
import { test } from '@playwright/test'
import { root } from '../../program/launch/places.js'

/** Runs `npm run <script>` as a user would, with its data under the test's own folder. */
export function runScript(script: string, data: string, settings: Record<string, string> = {}) {
  const env = { PORTICO_PORT: '0', PORTICO_DATA_DIR: test.info().outputPath(data), ...settings }
  const child = spawn('npm', ['run', ...script.split(' ')], {
    cwd: root,
    env: { ...process.env, ...env },
    detached: true,
  })
  let output = ''
  const ready = Promise.withResolvers<{ url: string; password: string }>()
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += stripVTControlCharacters(String(chunk))
      const [, url, password] = /running at (\S+).*Password: ([^\n]+)\n/s.exec(output) ?? []
      if (url) ready.resolve({ url, password })
    })
  }
  // Every process that it started holds its output, so this waits for the last of them.
  const closed = once(child, 'close').then(([code]) => ({ code, output }))

  return {
    closed,
    output: () => output,
    ready: () =>
      Promise.race([ready.promise, closed.then(() => Promise.reject(new Error(output)))]),
    terminate: () => (child.kill('SIGTERM'), closed),
    /** As Ctrl-C does, this signals the whole group. */
    interrupt: () => (process.kill(-child.pid, 'SIGINT'), closed),
  }
}
