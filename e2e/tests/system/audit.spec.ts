import { readFile } from 'node:fs/promises'
import { expect, expectAccessible, PASSWORD, test } from '../fixtures/listPage.ts'
import { LOOKS } from '../fixtures/looks.ts'

test('an admin finds a change, reads its values and exports it', async ({
  shell,
  admin,
  list,
  page,
  complaints,
}) => {
  complaints.allow(/status of 401/)
  const { role, grant } = await admin.addUser(['business.news', 'business.news.add'])
  await grant(['business.news', 'business.products'])
  await shell.signIn('admin', '/system/audit')
  await expect(list.rows.first()).toContainText('Signed in')

  await page.getByLabel('Name, username or address').fill(role)
  await page.getByLabel('Done by (username)').fill('admin')
  await page.keyboard.press('Enter')
  await expect(list.rows).toHaveText([/Role changed.*Grants/, /User added/, /Role added/])
  await list.chooseOnPage('Event', 'Role changed')
  await expect(page).toHaveURL(/action=role\.update/)
  await expect(list.rows).toHaveCount(1)
  await list.act(role, 'Details')
  await expect(list.dialog.getByRole('cell')).toHaveText([
    /^\s*News › Add\s*and 1 unchanged$/,
    /^\s*Products\s*and 1 unchanged$/,
  ])
  await expectAccessible(page)
  await page.keyboard.press('Escape')

  async function exported(): Promise<string[]> {
    const download = page.waitForEvent('download')
    await page.getByRole('link', { name: 'Export CSV' }).click()
    return (await readFile(await (await download).path(), 'utf8')).trim().split('\n').slice(1)
  }
  expect(await exported()).toEqual([
    expect.stringContaining(`Role changed,${role},"Grants: News › Add`),
  ])
  await grant(['business.news'])
  await expect(list.rows).toHaveCount(2)

  await page.getByLabel('To', { exact: true }).fill('2020-01-31')
  expect(await exported()).toEqual([])
  await shell.button('Search').last().click()
  await expect(list.rows).toHaveCount(0)

  await page.context().clearCookies()
  const afterSignIn = exported()
  await page.getByLabel('Password').fill(PASSWORD)
  await page.keyboard.press('Enter')
  expect(await afterSignIn).toEqual([])
})

test.describe(LOOKS[1].name, () => {
  test.use(LOOKS[1].options)

  test('the audit page is accessible', async ({ shell, admin, list, page }) => {
    const { role } = await admin.addUser(['business.news'])
    await shell.signIn('admin', '/system/audit')
    await expect(list.rows.first()).toContainText('登录')
    await expectAccessible(page)
    await list.row(role).last().getByRole('button').click()
    await expect(list.dialog).toContainText('新增角色')
    await expectAccessible(page)
  })
})
