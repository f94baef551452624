import { join } from 'node:path'
import { followProxy } from '@portico/cli'
import { nameOfDatabase, openPortal, readSettings } from '@portico/server'
import { describeDemo } from '../demo/describeDemo.ts'
import { startDemo } from '../demo/startDemo.ts'
import { installed } from './installed.ts'

interface Serving {
  /** What to print, for a script and for a person. */
  result: object
  lines: string[]
  close(): Promise<void>
}

const FILES = {
  shellDir: installed.shell,
  englishFiles: installed.englishFiles,
  packagesDir: async () => installed.packages,
}

/** The portal with only the system app, which each start brings up to this installation's release. */
export async function servePortal(env: NodeJS.ProcessEnv): Promise<Serving> {
  const settings = readSettings(env)
  await followProxy()
  const portal = await openPortal(settings, FILES)
  try {
    await portal.publish(installed.systemApp)
    const url = await portal.listen()
    const setupUrl = await portal.inviteFirstAdmin()
    const setup = setupUrl
      ? ['', 'Choose the password of the first user, admin, at this link. It works once:', setupUrl]
      : []
    const database = nameOfDatabase(settings)
    const lines = [`Portico is running at ${url}`, `Its data is in ${database}.`, ...setup]
    return { result: { url, setupUrl, database }, lines, close: portal.close }
  } catch (error) {
    await portal.close()
    throw error
  }
}

export async function serveDemo(env: NodeJS.ProcessEnv, hasDepot = false): Promise<Serving> {
  const dataDir = env['PORTICO_DATA_DIR'] || join('.data', hasDepot ? 'depot' : 'demo')
  await followProxy()
  const demo = await startDemo({
    ...FILES,
    // Its own data, so that the demo's accounts are not left in a real portal started here later.
    env: { ...env, PORTICO_DATA_DIR: dataDir },
    builds: [installed.businessApp, installed.systemApp],
    roomsSite: installed.roomsSite,
    serviceFile: installed.businessService,
    depotBuilds: hasDepot ? installed.depotBuilds : undefined,
  })
  const { url, password, accounts, backendAccounts, close } = demo
  return {
    result: { url, password, accounts, backendAccounts },
    lines: [describeDemo(demo)],
    close,
  }
}
