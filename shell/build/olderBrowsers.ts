import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build, type Plugin, type Rolldown } from 'vite'

/** The oldest browsers that run the shell and module apps. */
export const OLDEST = { chrome: '109', safari: '16.4', firefox: '121' }

const TARGET = Object.entries(OLDEST).map(([browser, version]) => browser + version)
const SOURCES = join(import.meta.dirname, '../src/older')

// Any browser has to parse these two, and the code around them, so all of that is ES5.
/** A browser that has these needs no polyfill. */
const IS_CURRENT = 'self.Iterator&&Map.groupBy&&Promise.withResolvers&&URL.canParse&&URL.parse'
/** Chrome and Safari got `lh` in just the versions above, and Firefox `:has`. */
const IS_SUPPORTED = 'self.CSS&&CSS.supports("(top:1lh) and selector(:has(a))")'

/** Written into the page, a script holds up the shell until it has run. */
const write = (html: string): string =>
  `document.write(${JSON.stringify(html).replaceAll('</', '<\\/')})`

/**
 * Builds for the oldest browsers, and puts one line into the page. It does nothing in a current
 * browser. Any other fetches `older.js`, which brings polyfills or says that the browser is too old.
 */
export function olderBrowsers(): Plugin {
  let base = '/'
  let check = ''
  let checkInFrame = ''

  return {
    name: 'portico:older-browsers',
    apply: 'build',
    config: () => ({ build: { target: TARGET } }),
    configResolved(config) {
      base = config.base
    },
    async generateBundle() {
      const emit = (name: string, source: string): string =>
        base + this.getFileName(this.emitFile({ type: 'asset', name, source }))
      const load = (name: string, code: string): string =>
        write(`<script src=${emit(name, code)}></script>`)

      const polyfill = load('polyfills.js', await bundleScript(join(SOURCES, 'polyfills.ts')))
      const styles = emit('tooOld.css', await readFile(join(SOURCES, 'tooOld.css'), 'utf8'))
      const refuse = write(await tooOldPage(styles))
      // A frame opens only in a browser that the portal's page has accepted.
      checkInFrame = `${IS_CURRENT}||${polyfill}`
      check = `${IS_CURRENT}||${load('older.js', `${IS_SUPPORTED}?${polyfill}:${refuse}`)}`
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { path }) {
        const code = path === '/frame.html' ? checkInFrame : check
        return html.replace('<title>', `<script>${code}</script><title>`)
      },
    },
  }
}

/** A build of its own, as a script that blocks the page cannot be a module. */
export async function bundleScript(input: string): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: TARGET,
      rolldownOptions: {
        input,
        checks: { bundlerTimings: false },
        output: { format: 'iife' },
      },
    },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

async function tooOldPage(styles: string): Promise<string> {
  const values: Record<string, string> = { ...OLDEST, styles }
  const template = await readFile(join(SOURCES, 'tooOld.html'), 'utf8')
  const page = template.replace(/\{(\w+)\}/g, (whole, name: string) => values[name] ?? whole)
  // The rest of the shell's page becomes the text of this unseen element, and so never runs.
  return `${page}<noframes>`
}
