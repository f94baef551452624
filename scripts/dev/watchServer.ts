import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, watch } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../program/launch/places.js'
import { APPS } from '../build/buildChanged.ts'

interface Options {
  /** Where the browser finds the portal. */
  url: string
  env: NodeJS.ProcessEnv
  /** Names the shell's folder, and then each app's. */
  writeBuilds(): Promise<string[]>
}

/** An app's entry holds its manifest, which the server has to publish again. */
const SOURCES = [
  'server/src',
  ...['access', 'contract', 'gateway', 'i18n', 'service'].map((layer) => `shared/src/${layer}`),
  'program/src/demo',
  // The server writes this code into a site's page.
  'shell/src/frame',
  ...APPS.flatMap((app) => [`${app}/service`, `${app}/src/app.ts`]),
]
const SETTLE_MS = 300

/** Runs the server and the demo's service, afresh after each edit. Returns what stops them. */
export function watchServer({ url, env, writeBuilds }: Options): () => Promise<void> {
  let server: ChildProcess | undefined
  let timer: NodeJS.Timeout | undefined
  let restarts = Promise.resolve()

  async function stop(): Promise<void> {
    if (server?.kill()) await once(server, 'exit')
  }

  async function restart(): Promise<void> {
    const builds = await writeBuilds()
    await stop()
    server = fork(join(import.meta.dirname, 'server.ts'), [url, ...builds], {
      env: { ...process.env, ...env },
    })
  }

  function restartSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(() => (restarts = restarts.then(restart).catch(console.error)), SETTLE_MS)
  }

  const watchers = SOURCES.map((path) => join(root, path))
    .filter(existsSync)
    .map((path) => watch(path, { recursive: true }, restartSoon))
  restartSoon()

  return async () => {
    clearTimeout(timer)
    for (const watcher of watchers) watcher.close()
    await restarts
    await stop()
  }
}
