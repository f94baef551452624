import { listOf } from '../fixtures/listPage.ts'
import { expect, publishClassic, test } from './fixtures/test.ts'

test('an import that takes addresses from an app’s users says so, and asks', async ({
  portal,
  admin,
  shell,
  page,
}) => {
  await publishClassic(portal, 'ledger', { name: 'daybook' })
  await admin.addUser(['daybook.main'])
  const { dialog, choose } = listOf(page)
  await shell.signIn('admin', '/system/menus')
  await shell.button('Import').click()
  const buffer = Buffer.from('id,title,path\n1,Entries,/entries')
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'menu.csv', mimeType: 'text/csv', buffer })
  await choose('Into the app', /daybook/)
  await expect(dialog.getByRole('alert')).toContainText('/daybook/entries: 1 person')

  await dialog.getByRole('button', { name: 'Import', exact: true }).click()
  const question = page.locator('.el-message-box')
  await expect(question.getByRole('button', { name: 'Cancel' })).toBeFocused()
  await question.getByRole('button', { name: 'Import anyway' }).click()
  await expect(dialog.getByRole('heading', { name: 'The menus are imported' })).toBeVisible()
})
