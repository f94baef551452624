import { chromium } from '@playwright/test'
import { fileURLToPath } from 'node:url'
import { build, type Rolldown } from 'vite'
import { findChromium } from '../../scripts/test/findChromium.ts'
import { ratio, sampleInTurn, type Figure } from '../figures/report.ts'

const ROUNDS = 9
/** The browser is given these files directly, so nothing listens here. */
const ORIGIN = 'http://localhost'

/** Each function returns the microseconds that it takes to set a timer and clear it. */
const APP = `
  const CALLS = 2000
  function time(callback) {
    const start = performance.now()
    for (let done = 0; done < CALLS; done++) clearTimeout(setTimeout(callback, 1000))
    return ((performance.now() - start) * 1000) / CALLS
  }
  const within = (depth, work) => (depth > 0 ? within(depth - 1, work) : work())
  export const fresh = () => within(20, () => time(() => {}))
  export const looping = () =>
    new Promise((resolve) => setTimeout(function step() { resolve(time(step)) }))`

const LOAD = `import('/app/index.js').then((app) => void (window.app = app))`
const OWN = `import('/owners.js').then(({ createOwner, resume }) => {
  const fit = (script) => Number(script.includes('/app/'))
  resume(createOwner({ id: 'app', body: document.createElement('div'), fit }))
  return ${LOAD}
})`

/** What it costs to tell whose a call is, against a page that does not ask. */
export async function* benchOwners(): AsyncIterable<Figure> {
  const files: Record<string, string> = { '/owners.js': await buildOwners(), '/app/index.js': APP }
  const browser = await chromium.launch({ executablePath: findChromium() })

  async function open(script: string) {
    const page = await browser.newPage()
    await page.route('**', (route) => {
      const body = files[new URL(route.request().url()).pathname]
      return route.fulfill({ contentType: body ? 'text/javascript' : 'text/html', body })
    })
    await page.goto(ORIGIN)
    await page.evaluate(script)
    return (name: string) => () => page.evaluate<number>(`app.${name}()`)
  }

  try {
    const plain = await open(LOAD)
    const owned = await open(OWN)
    const kinds = { fresh: "An app's timer", looping: 'One that sets itself again' }
    for (const [kind, what] of Object.entries(kinds)) {
      const { ours, bare } = await sampleInTurn({ ours: owned(kind), bare: plain(kind) }, ROUNDS)
      yield ratio(`${what}, against a plain page's`, [ours, bare], 'µs')
    }
  } finally {
    await browser.close()
  }
}

async function buildOwners(): Promise<string> {
  const entry = fileURLToPath(import.meta.resolve('@portico/shared/owners'))
  const [built] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, formats: ['es'] } },
  })) as Rolldown.RolldownOutput[]
  return built?.output[0].code ?? ''
}
