import { chromium, type Browser } from '@playwright/test'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startDemo, type Demo, type DemoOptions } from '../../program/src/demo/startDemo.ts'
import { APPS, buildChanged, distOf, SHELL } from '../../scripts/build/buildChanged.ts'
import { findChromium } from '../../scripts/test/findChromium.ts'

export interface Stage {
  browser: Browser
  /** For files that go with the stage. */
  folder: string
  /** Starts a demo, by default of the portal's own builds. */
  serve(options?: Partial<DemoOptions>): Promise<Demo>
  close(): Promise<void>
}

/** A browser, and the portals that it visits. */
export async function openStage(): Promise<Stage> {
  await buildChanged([SHELL, ...APPS])
  const folder = await mkdtemp(join(tmpdir(), 'portico-bench-'))
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu'] })
  const demos: Demo[] = []
  return {
    browser,
    folder,
    async serve(options = {}) {
      const place = { PORTICO_PORT: '0', PORTICO_DATA_DIR: join(folder, `data-${demos.length}`) }
      const own = { shellDir: distOf(SHELL), builds: APPS.map(distOf), hasNotices: false }
      const demo = await startDemo({ ...own, ...options, env: { ...place, ...options.env } })
      demos.push(demo)
      return demo
    },
    async close() {
      await browser.close()
      await Promise.all(demos.map((demo) => demo.close()))
      await rm(folder, { recursive: true, force: true })
    },
  }
}
