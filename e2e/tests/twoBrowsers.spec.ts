import { expect, test } from './fixtures/listPage.ts'

test("an admin's grant and revocation arrive in another browser", async ({
  shell,
  list,
  admin,
  anotherBrowser,
}) => {
  const { username, role } = await admin.addUser(['business.news'])
  const user = await anotherBrowser()
  await user.signIn(username, '/business/news')
  const search = user.page.getByPlaceholder('Title or author')
  await search.fill('half typed')
  await shell.signIn('admin', `/system/roles?search=${role}`)

  async function toggleGrants() {
    await list.act(role, 'Edit')
    await list.tick('Export', list.dialog.getByRole('group', { name: 'News', exact: true }))
    await list.tick('Products')
    await list.save()
  }

  await toggleGrants()
  await expect(user.button('Export')).toBeVisible()
  await user.menuItem('Products').click()
  await expect(user.page.getByRole('columnheader', { name: 'SKU' })).toBeVisible()

  await toggleGrants()
  await expect(user.page.getByRole('alert')).toContainText('“Products” was closed')
  await expect(user.menu.getByRole('link')).toHaveText(['News'])
  await expect(search).toHaveValue('half typed')
  await expect(user.button('Export')).toHaveCount(0)
})
