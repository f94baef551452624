import { adminApi } from '../../../support/adminApi.ts'
import { expect, test } from '../fixtures/test.ts'

export function checkPickers() {
  test('a list tells of ticks and sorting, and pickers reach everyone', async ({
    page,
    place,
    visit,
  }) => {
    if (place !== 'dev') {
      const admin = adminApi(page.request)
      await admin.patch('/apps/habits', { lookups: true })
      const { total } = await admin.get('/users?search=Sample')
      for (let id = 100 + total; id <= 200; id++) {
        await admin.post('/users', { username: `user${id}`, name: `Sample user ${id}` })
      }
    }
    await visit('/pickers')
    const options = page.getByRole('listbox').getByRole('option')

    await test.step('the table', async () => {
      await page.locator('.el-table__row .el-checkbox').last().click()
      await expect(page.getByText('Heard: ticked Axle')).toBeVisible()
      await page.getByText('Stock').click()
      await expect(page.getByText('Heard: stock ascending')).toBeVisible()
      await page.getByRole('button', { name: 'Name', exact: true }).click()
      await expect(page).toHaveURL(/sort=name$/)
      await expect(page.locator('.el-table__row').first()).toContainText('Axle')
    })

    await test.step('users, of whom one is gone', async () => {
      const first = place === 'dev' ? 'Developer' : 'Admin'
      await expect(page.locator('.el-select .el-tag')).toHaveText([first, '#999999'])
      await page.getByLabel('Buyers').first().fill('sample')
      await expect(options.first()).toContainText('Sample user')
      await expect(options).toHaveCount(100)
      await options.last().evaluate((option) => option.scrollIntoView())
      await options.getByText('user200').click()
      await expect(page.locator('.el-select .el-tag').last()).toHaveText('Sample user 200')
      await page.keyboard.press('Escape')
    })

    await test.step('a department, with those that it is in', async () => {
      await page.getByLabel('Department').first().fill('north')
      await expect(options.first()).toHaveText(/North.* \/ Sales$/)
      await page.keyboard.press('Enter')
      await expect(page.getByText(/^Chosen: 3 users, department \d+$/)).toBeVisible()
    })

    if (place !== 'published') return
    await test.step('the same on an origin of its own', async () => {
      const isolate = async (isolated: boolean) => {
        await page.goto('about:blank')
        await adminApi(page.request).patch('/apps/habits', { isolated })
      }
      await isolate(true)
      try {
        await visit('/pickers')
        const tags = page.frameLocator('iframe').locator('.el-select .el-tag')
        await expect(tags).toHaveText(['Admin', '#999999'])
      } finally {
        await isolate(false)
      }
    })
  })
}
