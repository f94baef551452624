import { cp, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { distOf } from '../../scripts/build/buildChanged.ts'
import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true, ownPortal: {} })

async function secondRelease(): Promise<string> {
  const folder = test.info().outputPath('lab')
  await cp(distOf('e2e/apps/lab'), folder, { recursive: true })
  for (const name of await readdir(folder, { recursive: true })) {
    if (!/\.(json|js|css)$/.test(name)) continue
    const text = await readFile(join(folder, name), 'utf8')
    const changed = text.replace(/1(\\?\.0\\?\.0)/g, '2$1').replaceAll('Backdrop', 'New backdrop')
    await writeFile(join(folder, name), changed)
  }
  return folder
}

test('an open app keeps its release until the user takes the new one', async ({
  page,
  shell,
  portal,
}) => {
  await shell.signIn('admin', '/rogue/first')
  await shell.button('Store of rogue: 0').click()
  await shell.open('Form')
  await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()

  await portal.publish(await secondRelease())
  await expect(page.getByText('Another release of Lab is ready.')).toBeVisible()
  await shell.open('Assets')
  await expect(page.getByText('Backdrop', { exact: true })).toBeVisible()

  await shell.button('Load it').click()
  await expect(page.getByText('New backdrop')).toHaveCSS('letter-spacing', '3px')
  await expect(shell.button('Load it')).toHaveCount(0)
  await shell.tab('Mischief').click()
  await expect(shell.button('Store of rogue: 1')).toBeVisible()
})

test('a retry uses the entry that replaced a broken one', async ({
  page,
  shell,
  portal,
  complaints,
}) => {
  complaints.allow(/404|dynamically imported/)
  await page.route('**/apps/lab/1.0.0/**', (route) => route.fulfill({ status: 404 }))
  await shell.signIn('admin', '/lab/assets')
  await expect(page.getByRole('alert')).toContainText('404')

  const caughtUp = page.waitForResponse(
    async (response) =>
      response.url().endsWith('/api/portal') && /2\.0\.0/.test(await response.text()),
  )
  await portal.publish(await secondRelease())
  await caughtUp
  await shell.button('Try again').click()
  await expect(page.getByText('New backdrop')).toBeVisible()
})
