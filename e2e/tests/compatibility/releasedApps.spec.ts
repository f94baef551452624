import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { folderOf, releasedVersions } from '../../../server/src/compatibility/released.ts'
import { expect, test } from '../../support/test.ts'
import { archiveOf } from '../cluster/fixtures/builds.ts'
import { frameOf } from '../fixtures/placements.ts'
import { startOrders } from './fixtures/startOrders.ts'

const BUILDS = {
  "on the shell's libraries": (folder: string) => archiveOf(join(folder, 'app')),
  'with its own libraries': (folder: string) => readFileSync(join(folder, 'bundled-app.tgz')),
}

const CASES = Object.entries(BUILDS).flatMap(([kind, archiveIn]) =>
  [false, true].map((isolated) => ({ kind, archiveIn, isolated })),
)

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
  for (const { kind, archiveIn, isolated } of CASES) {
    test(`an app that ${version} built ${kind} works${isolated ? ', isolated' : ''}`, async ({
      page,
      shell,
      admin,
      request,
    }) => {
      const data = archiveIn(folderOf(version))
      const headers = { 'content-type': 'application/gzip' }
      await expect(
        await request.post('/api/system/apps/sample/releases', { data, headers }),
      ).toBeOK()
      const user = await admin.addUser(NODES)
      await admin.patch('/apps/sample', { isolated, lookups: true })
      const view = isolated ? frameOf(page) : page
      const main = isolated ? view.locator('#portico') : shell.main
      const button = (name: string) => view.getByRole('button', { name, exact: true })
      const rows = view.locator('.el-table__row')
      const note = view.getByText(`${user.username} saved`)

      await test.step('a list', async () => {
        await shell.signIn(user.username, '/sample/orders')
        await expect(rows).toHaveText(['North', 'South'])
        await expect(note).toHaveCSS('color', 'rgb(0, 100, 0)')
        await expect(view.locator('.el-tag')).toHaveCSS('display', /flex/)
        await view.locator('.el-select').click()
        await view.getByRole('option', { name: 'South' }).click()
        await expect(page).toHaveURL(/customer=South/)
        await expect(rows).toHaveText(['South'])
      })

      await test.step('a form in a tab of its own', async () => {
        await view.getByRole('link', { name: 'South' }).click()
        await expect(shell.activeTab).toHaveText('Order 2')
        await button('Help').click()
        await expect(view.getByText('Type a name.')).toHaveCSS('color', 'rgb(0, 0, 100)')
        // It gains this with no rebuild: the mask leaves the tab bar free, and hides with its tab.
        await shell.tab('Orders').click()
        await expect(view.getByText('Type a name.')).toBeHidden()
        await shell.tab('Order 2').click()
        await view.getByRole('button', { name: 'Close this dialog' }).click()
        await button('Save').click()
        await expect(view.getByText('Name one.')).toBeVisible()
        await view.getByLabel('New customer').fill('South-east')
        await button('Save').click()
        await expect(note).toContainText('saved 2')
      })

      await test.step('directives follow a grant', async () => {
        await expect(main).toContainText(/Deleting: false.*You cannot delete/)
        await expect(button('Clear')).toBeDisabled()
        await user.grant([...NODES, 'sample.orders.delete'])
        await expect(main).toContainText('Deleting: true')
        await expect(main).not.toContainText('You cannot delete')
        await expect(button('Clear')).toBeEnabled()
        await expect(rows).toContainText(['South-east'])
        await button('Delete').click()
        await view.locator('[data-popups="active"]').getByRole('button', { name: 'Delete' }).click()
        await expect(view.getByText('Nothing found')).toBeVisible()
      })

      await test.step('a widget, the theme and the language', async () => {
        await shell.tabs.first().click()
        // An isolated widget has a frame, and so a pinia, of its own.
        await expect(view.getByText(`1 open, ${isolated ? 0 : 1} deleted`)).toBeVisible()
        await shell.tab('Orders').click()
        await shell.prefer('Dark', '简体中文')
        await expect(view.getByRole('heading', { name: '订单' })).toBeVisible()
        await expect(note).toContainText('in the dark theme')
      })
      if (version === '0.1.0') return

      await test.step('an editor, a picker and a slot', async () => {
        await user.grant([...NODES, 'sample.review', 'sample.history'])
        await page.goto('/sample/reviews/1')
        const own = isolated ? page.frameLocator('.portico-pages') : page
        const slot = page.getByRole('group', { name: 'History' })
        const widget = isolated ? slot.frameLocator('iframe') : slot
        await expect(widget.getByText('History of review 1')).toBeVisible()
        await own.getByRole('combobox', { name: 'Reviewer' }).fill(user.username)
        await own.getByRole('option', { name: user.username }).click()
        await own.getByRole('button', { name: '保存', exact: true }).click()
        await expect(slot).toHaveCount(0)
        expect(orders.review).toMatchObject({ reviewerId: user.id, version: 2 })
      })
    })
  }
}
