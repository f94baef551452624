import type { FrameLocator, Page } from '@playwright/test'
import { adminApi } from '../../../support/adminApi.ts'
import { expect, test } from '../fixtures/test.ts'

async function expectFiles(view: Page | FrameLocator) {
  await expect(view.getByText(/^Fetched image\/svg/)).toBeVisible()
  await expect(view.getByText('axios made a Request')).toBeVisible()
  await expect(view.getByText(/^A worker fetched image\/svg/)).toBeVisible()
  for (const name of ['By the base', 'From the root']) {
    await expect(view.getByRole('img', { name })).toHaveJSProperty('naturalWidth', 24)
  }
}

async function expectSteadyUnderLock(view: Page | FrameLocator) {
  const field = view.getByLabel('Lock')
  const measure = () =>
    field.evaluate(({ parentElement: row }) => [
      row?.clientWidth,
      row?.closest('.portico-scroller')?.scrollTop,
    ])
  await field.scrollIntoViewIfNeeded()
  const before = await measure()
  await field.focus()
  await expect(view.locator('html')).toHaveAttribute('data-files-lock')
  expect(await measure()).toEqual(before)
  await field.blur()
}

export function checkBuild() {
  test('an app gets its files, imports, setup and props', async ({
    page,
    place,
    visit,
    complaints,
  }) => {
    const change = (settings: object) => adminApi(page.request).patch('/apps/habits', settings)
    if (place !== 'dev') await change({ props: { region: 'north' } })
    await visit('/files')

    await test.step('public files', () => expectFiles(page))

    await test.step("a public file's path from the root fails in development too", async () => {
      complaints.allow(/404.*\/logo\.svg$/, /does not lead to your public file/)
      const isExplained =
        place !== 'published' &&
        page.waitForEvent('console', (line) => line.text().includes("BASE_URL + 'logo.svg'"))
      expect(await page.evaluate(async () => (await fetch('/logo.svg')).status)).toBe(404)
      await isExplained
    })

    await test.step("a modal's lock on the body keeps the page's width and scrolling", () =>
      expectSteadyUnderLock(page))

    await test.step('variables under an attribute that a library sets on the document', async () => {
      await expect(page.getByText(/^Fetched/)).toHaveCSS('color', 'rgb(0, 0, 128)')
    })

    await test.step('a lazy setup has ended before the first page is routed', async () => {
      await expect(page.getByText('Set up in en for the north')).toBeVisible()
    })

    await test.step('auto-imported names, and a box that opens in the view', async () => {
      await expect(page.getByText('A component that nothing imports')).toBeVisible()
      await page.getByRole('button', { name: 'Ask' }).click()
      await expect(page.locator('[data-popups]').getByText('Imported for me')).toBeVisible()
      await page.getByRole('button', { name: 'OK', exact: true }).click()
    })

    await test.step("props, which follow an admin's change", async () => {
      await expect(page.getByText('Region: north')).toBeVisible()
      if (place === 'dev') return
      await change({ props: { region: 'south' } })
      await expect(page.getByText('Region: south')).toBeVisible()
    })

    if (place === 'dev --portal') {
      await test.step("a failed load is not put down to the portal's release", async () => {
        const data = { version: 'dev', kind: 'timeout', message: 'Slow' }
        await expect(await page.request.post('/api/load-failures/habits', { data })).toBeOK()
      })
    }

    if (place === 'dev') {
      await test.step('leaving a page that still loads is no failure', async () => {
        await page.getByRole('link', { name: 'Slow' }).click()
        await page.getByRole('link', { name: 'Files' }).click()
        await expect(page.getByText('Region: north')).toBeVisible()
      })
    }

    if (place !== 'published') return
    await test.step('the same on an origin of its own', async () => {
      await page.goto('about:blank')
      await change({ isolated: true })
      try {
        await visit('/files')
        const frame = page.frameLocator('iframe')
        await expectFiles(frame)
        await expectSteadyUnderLock(frame)
        await expect(frame.getByText('Set up in en for the south')).toBeVisible()
        await change({ props: { region: 'west' } })
        await expect(frame.getByText('Region: west')).toBeVisible()
      } finally {
        await page.goto('about:blank')
        await change({ isolated: false })
      }
    })
  })
}
