import { expect, expectAccessible, test } from '../fixtures/listPage.ts'

test('a user makes a token, sees it once, and revokes it', async ({
  shell,
  admin,
  list,
  page,
  request,
}) => {
  const { username } = await admin.addUser(['system.apiTokens'])
  await shell.signIn(username, '/system/api-tokens')
  await list.add()
  await list.fill({ Name: 'Nightly sync' })
  await list.save()
  const secret = page.getByRole('textbox', { name: 'Token' })
  const headers = { authorization: `Bearer ${await secret.inputValue()}` }
  const call = () => request.get('/api/session', { headers })
  expect(await (await call()).json()).toMatchObject({ user: { username } })
  await expectAccessible(page)

  await page.reload()
  await expect(list.row('Nightly sync')).not.toContainText('Never')
  await expect(secret).toBeHidden()
  await list.act('Nightly sync', 'Revoke')
  await list.dialog.getByRole('button', { name: 'Revoke' }).click()
  await expect(list.rows).toHaveCount(0)
  expect((await call()).status()).toBe(401)
})
