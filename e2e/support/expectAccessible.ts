import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'

/** No serious or critical axe finding, and nothing that makes the page scroll sideways. */
export async function expectAccessible(page: Page) {
  // Colours are only measured right once everything has faded in.
  await page.waitForFunction(
    () =>
      !document.querySelector('[aria-busy="true"], [class*="-enter-"], [class*="-leave-"]') &&
      document.getAnimations().every(({ playState }) => playState !== 'running'),
  )
  // Both settings only save time: on describing what passed, and on a second page to sum up in.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).setLegacyMode()
  const { violations } = await axe.analyze()
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
  expect(findings).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0)
}
