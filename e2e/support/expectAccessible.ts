import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Frame, type Page } from '@playwright/test'

const besideBuilder = createRequire(import.meta.resolve('@axe-core/playwright'))
const AXE = readFileSync(besideBuilder.resolve('axe-core/axe.min.js'), 'utf8')

/** Passes over a frame that goes meanwhile. */
async function inEachFrame(page: Page, act: (frame: Frame) => Promise<unknown>): Promise<void> {
  for (const frame of page.frames()) {
    try {
      await act(frame)
    } catch (error) {
      if (!frame.isDetached()) throw error
    }
  }
}

/**
 * Starts axe once in each document. The builder would do so twice for each check, and would pass
 * over a frame in which that took more than a second.
 */
async function sourceFor(page: Page): Promise<string> {
  await inEachFrame(page, async (frame) => {
    if (!(await frame.evaluate('!!window.axe'))) await frame.evaluate(`${AXE};0`)
  })
  return page.frames().length > 1 ? `if (!window.axe) {${AXE}}` : ';'
}

/** No serious or critical axe finding, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page: Page) {
  // Colours are only measured right once everything has faded in.
  await inEachFrame(page, (frame) =>
    frame.waitForFunction(
      () =>
        !document.querySelector('[aria-busy="true"], [class*="-enter-"], [class*="-leave-"]') &&
        document.getAnimations().every(({ playState }) => playState !== 'running'),
      undefined,
      { polling: 20 },
    ),
  )
  // Both settings only save time: on describing what passed, and on a second page to sum up in.
  // But only that page can take in a frame of another origin.
  const axe = new AxeBuilder({ page, axeSource: await sourceFor(page) })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode(page.frames().length === 1)
  const { violations } = await axe.analyze()
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
  expect(findings).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0)
}
