import { codeFor } from '../../../server/src/auth/signIn/fixtures/authenticator.ts'
import { expect, expectAccessible, PASSWORD, test, unique } from '../fixtures/listPage.ts'

test('an admin sees who is online and ends their session, and markup in names stays text', async ({
  page,
  shell,
  list,
  admin,
  anotherBrowser,
  complaints,
}) => {
  complaints.allow(/401/)
  const name = `<img src="${unique('x')}">`
  const link = await admin.post('/menus', {
    type: 'link',
    title: { en: name },
    url: 'http://127.0.0.1',
  })
  const { id, username } = await admin.addUser([link.key])
  await admin.patch(`/users/${id}`, { name })
  await admin.delete(`/users/${id}/sessions`)
  const user = await anotherBrowser()
  await user.signIn(username)
  await expect(user.menu.getByRole('link')).toContainText(name)

  await shell.signIn('admin', `/system/sessions?search=${username}`)
  await expect(list.rows).toHaveText([/<img src.*127\.0\.0\.1.*Password/])
  await expectAccessible(page)
  await list.act(username, 'End')
  await expect(list.dialog).toContainText(name)
  await list.dialog.getByRole('button', { name: 'End' }).click()
  await expect(list.rows).toHaveCount(0)
  await expect(user.page.getByText('Your session has ended.')).toBeVisible()
  await user.page.goto('about:blank')
  await admin.patch(`/roles/${username}`, { nodes: [] })
  await admin.delete(`/menus/${link.key}`)
})

test('an admin requires a second factor of a role, and removes one that was lost', async ({
  shell,
  list,
  admin,
  playwright,
  baseURL,
}) => {
  const { id, username, role } = await admin.addUser([])
  await shell.signIn('admin', `/system/roles?search=${role}`)
  await list.act(role, 'Edit')
  await list.dialog.locator('.el-switch').click()
  await list.submit()
  await list.agree('Save', 'signed out, and must add one: 1 person')

  const phone = await playwright.request.newContext({ baseURL })
  const signIn = (code?: string) =>
    phone.post('/api/session', { data: { username, password: PASSWORD, code } })
  const { setup } = await (await signIn()).json()
  await expect(await signIn(codeFor(setup.secret))).toBeOK()
  await phone.dispose()

  await shell.page.goto(`/system/users?search=${username}`)
  await list.act(username, 'Second factor and single sign-on')
  await list.tick('Remove it')
  await list.save()
  expect((await admin.get(`/users/${id}/sign-in`)).secondFactor.enabled).toBe(false)

  await list.act(username, 'Second factor and single sign-on')
  await expect(list.dialog).toContainText('They have none.')
  await expect(list.dialog.getByRole('button', { name: 'Save' })).toHaveCount(0)
  await shell.button('Close').click()
  await expect(list.dialog).toBeHidden()
})

test('ending one’s own sessions keeps this one', async ({ shell, list, admin, anotherBrowser }) => {
  const { id, username } = await admin.addUser(['system.sessions', 'system.sessions.end'])
  await admin.delete(`/users/${id}/sessions`)
  const other = await anotherBrowser()
  await other.signIn(username)
  await other.page.goto('about:blank')
  await shell.signIn(username, `/system/sessions?search=${username}`)
  await shell.button('End my others').click()
  await list.agree('End', 'End your 1 other session? You stay signed in here.')
  await expect(list.rows).toHaveText([/This browser/])
})
