import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { asksBeforeReload } from '../../support/shell.ts'
import { expect, expectAccessible, PASSWORD, test } from '../fixtures/listPage.ts'

test('a user signs in again to make a token, sees it once, and revokes it', async ({
  shell,
  admin,
  list,
  page,
  portal,
  request,
  complaints,
}) => {
  complaints.allow(/status of 40[13].*\/api\//)
  const { id, username } = await admin.addUser(['system.apiTokens'])
  await shell.signIn(username, '/system/api-tokens')
  const db = new DatabaseSync(join(portal.dataDir, 'portico.db'), { timeout: 5000 })
  db.prepare('update sessions set verifiedAt = ? where userId = ?').run('2000-01-01', id)
  db.close()

  await list.add()
  await list.fill({ Name: 'Nightly sync' })
  await list.submit()
  await shell.button('Sign in again').click()
  await page.getByLabel('Password').fill(PASSWORD)
  await shell.button('Sign in').click()
  await expect(list.dialog).toHaveCount(0)
  const secret = page.getByRole('textbox', { name: 'Token' })
  const headers = { authorization: `Bearer ${await secret.inputValue()}` }
  const call = () => request.get('/api/session', { headers })
  expect(await (await call()).json()).toMatchObject({ user: { username } })
  await expectAccessible(page)

  const token = await secret.inputValue()
  await shell.tabs.first().click()
  await shell.tab('API tokens').click()
  await expect(secret).toHaveValue(token)
  expect(await asksBeforeReload(page)).toBe(true)
  await shell.button('I have saved it').click()
  expect(await asksBeforeReload(page)).toBe(false)

  await page.reload()
  await expect(list.row('Nightly sync')).not.toContainText('Never')
  await expect(secret).toBeHidden()
  await list.act('Nightly sync', 'Revoke')
  await list.dialog.getByRole('button', { name: 'Revoke' }).click()
  await expect(list.rows).toHaveCount(0)
  expect((await call()).status()).toBe(401)

  await page.goto('/_/profile')
  await page.getByLabel('Current password').fill(PASSWORD)
  await shell.choosePassword('quite another one')
  await expect(page.getByRole('dialog')).toContainText('API tokens that you have will stop working')
})
