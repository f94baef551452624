import { print, type Program } from '@portico/cli'
import { runUntilStopped } from '../process/runUntilStopped.ts'

interface ServeOptions {
  demo?: boolean
  backend?: boolean
  settings?: string
  json?: boolean
}

export function addServe(program: Program): void {
  program
    .command('serve')
    .description('run the portal, with the settings in PORTICO_… variables')
    .option('--demo', 'with sample users, roles and a business app, kept in .data/demo')
    .option('--backend', 'with --demo: an old admin system too, kept in .data/depot')
    .option('--settings <file>', 'read the settings from this file')
    .action(async (options: ServeOptions) => {
      if (options.backend && !options.demo) {
        throw new Error('--backend is for the demo. For your own back end, set PORTICO_BACKEND.')
      }
      // The other commands start faster without the server.
      const { serveDemo, servePortal } = await import('./serve.ts')
      const { loadSettings } = await import('./loadSettings.ts')
      if (options.settings !== undefined) loadSettings(options.settings)
      const { close, result, lines } = await (options.demo
        ? serveDemo(process.env, options.backend)
        : servePortal(process.env))
      await runUntilStopped(async () => close)
      print(options, result, lines)
    })
}
