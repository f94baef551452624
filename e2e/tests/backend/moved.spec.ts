import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { root } from '../../../program/launch/places.js'
import type { Shell } from '../../support/shell.ts'
import { expect, siteIn, test } from './fixtures/test.ts'

const COMMAND = join(root, 'cli/src/main.ts')
const PARTS = join(root, 'apps/depot/parts')

/** The same page, in the old front end's frame or in the portal's own document. */
const oldPage = (shell: Shell) => siteIn(shell).getByRole('row', { name: 'Gasket' })
const newPage = (shell: Shell) => shell.main.getByRole('row', { name: 'Gasket' })

test('a page moves for one person and then for all, works as written, and moves back', async ({
  shell,
  page,
  portal,
  depot,
  admin,
  anotherBrowser,
  complaints,
}) => {
  test.slow()
  complaints.allow(/That part exists/)
  await admin.post('/apps', { name: 'parts' })
  const { token } = await admin.post('/apps/parts/tokens', { name: 'ci' })
  const env = { PORTICO_URL: portal.url, PORTICO_TOKEN: token }
  const portico = async (...args: string[]) =>
    (await promisify(execFile)(process.execPath, [COMMAND, ...args], { cwd: PARTS, env })).stdout

  const boss = await anotherBrowser()
  await depot.signIn(boss, 'admin', '/stock/part')
  await depot.signIn(shell, 'clerk', '/stock/part')
  await siteIn(shell).getByLabel('New part').fill('Half typed')

  await test.step('a rollout reaches one person, whose open page keeps its work', async () => {
    await expect(portico('publish')).rejects.toThrow('an admin must mark it')
    await admin.patch('/apps/parts', { backend: true })
    const { user } = await (await page.request.get('/api/session')).json()
    await admin.post('/roles', { key: 'pilots', name: 'Pilots', scope: 'all', nodes: [] })
    await admin.patch(`/users/${user.id}`, { roles: ['pilots'] })
    expect(await portico('publish', '--roles', 'pilots')).toContain('old front end: /stock/part')

    await expect(shell.menuItem('Parts')).toHaveAttribute('href', '/parts/stock/part')
    await expect(siteIn(shell).getByLabel('New part')).toHaveValue('Half typed')
    await page.goto('/depot/stock/part?from=mail')
    await expect(newPage(shell)).toBeVisible()
    await expect(page).toHaveURL('/parts/stock/part?from=mail')
    await expect(shell.breadcrumb).toHaveText(['Stock', 'Parts'])
    await expect(shell.tabs).toHaveText(['Home', 'Parts'])

    await boss.page.goto(page.url())
    await expect(oldPage(boss)).toBeVisible()
  })

  await test.step('its calls, refusals, download and codes are the back end’s', async () => {
    await page.getByLabel('New part').fill('Gasket')
    await shell.button('Add').click()
    await expect(page.getByRole('alert')).toHaveText('That part exists')
    await page.getByLabel('New part').fill('Washer')
    await shell.button('Add').click()
    await expect(page.getByRole('row', { name: 'Washer' })).toBeVisible()
    await expect(shell.button('Delete')).toHaveCount(0)

    depot.data.roles['clerk'].push('stock:part:remove')
    const download = page.waitForEvent('download')
    await shell.button('Export').click()
    expect(await text(await (await download).createReadStream())).toContain('1 × Washer')
    await expect(shell.button('Delete')).toHaveCount(6)
  })

  await test.step('links lead from the old front end to it, and from it to the rest', async () => {
    await boss.menuItem('Overview').click()
    await boss.closeTab('Parts')
    await portico('promote', (await admin.get('/apps/parts')).staged.version)
    await expect(boss.menu.locator('[href="/parts/stock/part"]')).toBeAttached()
    await siteIn(boss).getByRole('link', { name: 'Parts' }).click()
    await expect(newPage(boss)).toBeVisible()
    await boss.button('Suppliers').click()
    await expect(siteIn(boss).getByRole('row', { name: 'Turin' })).toBeVisible()
    await expect(boss.page).toHaveURL('/depot/stock/supplier')
  })

  await test.step('a rollback moves open tabs and new bookmarks back', async () => {
    expect(await portico('rollback')).toContain('Gives back to the old front end')
    await expect(oldPage(shell)).toBeVisible()
    await expect(shell.tabs).toHaveText(['Home', 'Parts'])
    await boss.page.goto('/parts/stock/part')
    await expect(oldPage(boss)).toBeVisible()
  })

  await test.step('in development it runs on the real back end, with no app in the portal', async () => {
    await Promise.all([page.goto('about:blank'), boss.page.close()])
    await admin.delete('/apps/parts')
    const args = [COMMAND, 'dev', '--port', '0', '--portal', portal.url, '--json']
    const dev = spawn(process.execPath, args, { cwd: PARTS, stdio: ['ignore', 'pipe', 'inherit'] })
    try {
      const { url } = JSON.parse(String(await once(dev.stdout, 'data')))
      complaints.allow(new RegExp(`^Request to ${url}/`))
      await page.context().clearCookies()
      await depot.signIn(shell, 'clerk', `${url}/stock/part`)
      await shell.button('Delete').last().click({ timeout: 0 })
      await expect(shell.button('Delete')).toHaveCount(5)
      await expect(page).toHaveURL(`${url}/parts/stock/part`)
      await page.goto('about:blank')
    } finally {
      dev.kill()
    }
  })
})
