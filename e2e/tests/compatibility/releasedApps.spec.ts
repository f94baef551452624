import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folderOf, releasedVersions } from '../../../server/src/compatibility/released.ts'
import { expect, test } from '../../support/test.ts'
import { archiveOf } from '../cluster/fixtures/builds.ts'
import { startOrders } from './fixtures/startOrders.ts'

const BUILDS = {
  "on the shell's libraries": (folder: string) => archiveOf(join(folder, 'app')),
  'with its own libraries': (folder: string) => readFileSync(join(folder, 'bundled-app.tgz')),
}

const NODES = ['sample.orders', 'sample.order', 'sample.count']

let orders: Awaited<ReturnType<typeof startOrders>>

test.beforeEach(async ({ admin, portal, complaints }) => {
  complaints.allow(/status of 400 .*orders\/2$/)
  orders = await startOrders(portal.url)
  await admin.post('/apps', { name: 'sample', apiUrl: orders.url })
})

// Other tests use the portal next.
test.afterEach(async ({ admin, page }) => {
  await page.close()
  await admin.delete('/apps/sample')
  orders.close()
})

for (const version of releasedVersions()) {
  for (const [kind, archiveIn] of Object.entries(BUILDS)) {
    test(`an app that ${version} built ${kind} works`, async ({ page, shell, admin, request }) => {
      const data = archiveIn(folderOf(version))
      const headers = { 'content-type': 'application/gzip' }
      await expect(
        await request.post('/api/system/apps/sample/releases', { data, headers }),
      ).toBeOK()
      const user = await admin.addUser(NODES)
      const rows = page.locator('.el-table__row')
      const note = page.getByText(`${user.username} saved`)

      await test.step('a list', async () => {
        await shell.signIn(user.username, '/sample/orders')
        await expect(rows).toHaveText(['North', 'South'])
        await expect(note).toHaveCSS('color', 'rgb(0, 100, 0)')
        await expect(page.locator('.el-tag')).toHaveCSS('display', /flex/)
        await page.locator('.el-select').click()
        await page.getByRole('option', { name: 'South' }).click()
        await expect(page).toHaveURL(/customer=South/)
        await expect(rows).toHaveText(['South'])
      })

      await test.step('a form in a tab of its own', async () => {
        await page.getByRole('link', { name: 'South' }).click()
        await expect(shell.activeTab).toHaveText('Order 2')
        await shell.button('Help').click()
        await expect(page.getByText('Type a name.')).toHaveCSS('color', 'rgb(0, 0, 100)')
        await page.getByRole('button', { name: 'Close this dialog' }).click()
        await shell.button('Save').click()
        await expect(page.getByText('Name one.')).toBeVisible()
        await page.getByLabel('New customer').fill('South-east')
        await shell.button('Save').click()
        await expect(note).toContainText('saved 2')
      })

      await test.step('directives follow a grant', async () => {
        await expect(shell.main).toContainText(/Deleting: false.*You cannot delete/)
        await expect(shell.button('Clear')).toBeDisabled()
        await user.grant([...NODES, 'sample.orders.delete'])
        await expect(shell.main).toContainText('Deleting: true')
        await expect(shell.main).not.toContainText('You cannot delete')
        await expect(shell.button('Clear')).toBeEnabled()
        await expect(rows).toContainText(['South-east'])
        await shell.button('Delete').click()
        await page.locator('[data-popups="active"]').getByRole('button', { name: 'Delete' }).click()
        await expect(page.getByText('Nothing found')).toBeVisible()
      })

      await test.step('a widget, the theme and the language', async () => {
        await shell.tabs.first().click()
        await expect(page.getByText('1 open, 1 deleted')).toBeVisible()
        await shell.tab('Orders').click()
        await shell.prefer('Dark', '简体中文')
        await expect(page.getByRole('heading', { name: '订单' })).toBeVisible()
        await expect(note).toContainText('in the dark theme')
      })
    })
  }
}
