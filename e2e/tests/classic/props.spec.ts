import { expect, heading, test } from './fixtures/test.ts'

test('apps follow the session, share state, call their back end and cannot forge anything', async ({
  page,
  shell,
  admin,
  complaints,
}) => {
  complaints.allow(/An app cannot set "(user|permissions)"/)
  const nodes = ['ledger.main', 'crm.main']
  const user = await admin.addUser(nodes)
  await shell.signIn(user.username, '/crm')
  await expect(page.getByText(`${user.username} in the north, period unset`)).toBeVisible()
  await expect(shell.button('Write news')).toHaveCount(0)

  await shell.open('Ledger')
  await shell.button('Fetch the balance').click()
  await expect(page.getByText('Balance for the app ledger')).toBeVisible()
  expect(await page.evaluate('window.leaked')).toBeUndefined()
  await shell.button('Forge the session').click()
  await shell.button('Share the period').click()
  await expect(page.getByText(`Ledger of ${user.username}, who holds []`)).toBeVisible()

  await user.grant([...nodes, 'business.news', 'business.news.add'])
  await expect(page.getByText(/who holds \[.*business:news:add/)).toBeVisible()
  await shell.tab('Crm').click()
  await expect(page.getByText(`${user.username} in the north, period March`)).toBeVisible()
  await expect(shell.button('Write news')).toBeVisible()

  await user.grant(['crm.main'])
  await expect(shell.button('Write news')).toHaveCount(0)
  await expect(shell.tabs).toHaveText(['Home', 'Crm'])
  await expect(page.locator('.ledger')).toHaveCount(0)
  await expect(heading(page)).toHaveText('Customers')
  // The shell's notice came to the body while the app was on screen, and is still the shell's.
  await expect(page.locator('.el-message')).toHaveCSS('position', 'fixed')
})
