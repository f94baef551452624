import { readFileSync } from 'node:fs'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { fetchFromPortal, jsonOf } from '../portal/callPortal.ts'
import { parseUrl, portalOption } from '../portal/options.ts'
import { print } from '../terminal/print.ts'
import { startDev, type DevOptions } from './startDev.ts'

export function addDev(program: Command): void {
  program
    .command('dev')
    .description('run the app in this folder with hot reload, alone or inside a portal')
    .addOption(portalOption('show it in this portal, with real sign-in and data'))
    .option('--api <url>', "send the app's calls to your own service", parseUrl)
    .option('--props <file>', "the app's props as JSON, in place of an admin's", readProps)
    .addOption(
      new Option(
        '--isolated',
        "run it alone as on its own origin, without the portal's policy",
      ).conflicts('portal'),
    )
    .option('--port <number>', 'the port on 127.0.0.1, or 0 for any', parsePort, 5173)
    .action(async (options: Omit<DevOptions, 'root'> & { json?: boolean }) => {
      const { portal, api, json } = options
      if (portal) await jsonOf(await fetchFromPortal({ portal }, '/api/portal'))
      const { url, app, close } = await startDev({ ...options, root: process.cwd(), quiet: json })
      void whenStopped()
        .then(close)
        .finally(() => process.exit())
      print(options, { url, app }, [
        `${app} is running at ${url}, ${portal ? `inside ${portal}` : 'alone'}.`,
        ...(api ? [`Its calls go to ${api}. Give that service ${url} as the portal's URL.`] : []),
      ])
    })
}

function readProps(file: string): object {
  let props: unknown
  try {
    props = JSON.parse(new TextDecoder().decode(readFileSync(file)))
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message)
  }
  if (typeof props === 'object' && props && !Array.isArray(props)) return props
  throw new InvalidArgumentError('The file must hold a JSON object.')
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('Use a number from 0 to 65535.')
}

/** Resolves on a signal, or when npm is gone: it stops only the shell that it ran us in. */
function whenStopped(): Promise<unknown> {
  const parent = process.ppid
  return new Promise((resolve) => {
    for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.once(event, resolve)
    if (!process.env['npm_lifecycle_event']) return
    setInterval(() => process.ppid !== parent && resolve(undefined), 200).unref()
  })
}
