import { openDatabase } from '../../../server/src/platform/database/openDatabase.ts'
import { expect, expectAccessible, PASSWORD, test, unique } from '../fixtures/listPage.ts'

test.describe('with the demo’s users', () => {
  test.use({ ownPortal: {} })

  test('an admin pages, filters and sorts, then changes many users, and is told what they lose', async ({
    admin,
    shell,
    list,
    page,
  }) => {
    await shell.signIn('admin', '/system/users')
    await expect(list.total).toHaveText('61 items')
    await expect(list.rows).toHaveCount(20)
    await page.getByRole('listitem', { name: 'page 2' }).click()
    await expect(list.headers.first()).toBeInViewport()
    await page.getByRole('listitem', { name: 'page 4' }).click()
    await expect(list.rows).toHaveCount(1)

    await list.search('ENGINEER')
    await expect(list.total).toHaveText('8 items')
    await list.chooseOnPage('Status', 'Disabled')
    await expect(list.rows).toHaveText([/Engineer 6/])
    await page.reload()
    await expect(list.rows).toHaveText([/Engineer 6/])

    await list.search('nobody')
    await expect(shell.main.getByText('Nothing found')).toBeVisible()
    await shell.button('Reset').click()
    await expect(list.total).toHaveText('61 items')

    await shell.main
      .getByRole('navigation')
      .getByRole('button', { name: 'Sales', exact: true })
      .click()
    await expect(list.total).toHaveText('26 items')
    await list.chooseOnPage('Role', 'Editor')
    await expect(list.total).toHaveText('9 items')
    await shell.button('Name').click()
    await expect(page).toHaveURL(/sort=name/)
    await shell.button('Name').click()
    await expect(page).toHaveURL(/sort=-name/)
    await page.reload()
    await expect(list.total).toHaveText('9 items')
    await expect(list.rows.first()).toContainText('Sales analyst 8')

    const selectPage = () => list.headers.locator('.el-checkbox').click()
    await shell.button('Reset').click()
    await expect(list.total).toHaveText('61 items')
    await selectPage()
    await shell.button('Select all 61').click()
    await expect(page.getByText('61 selected')).toBeVisible()
    await expectAccessible(page)
    await shell.button('Disable').click()
    await expect(list.dialog).toContainText(/52 users will be signed out.*Your own account stays/s)
    await expect(shell.button('Cancel')).toBeFocused()
    await page.keyboard.press('Enter')
    await expect(list.dialog).toBeHidden()
    expect((await admin.get('/users?enabled=true')).total).toBe(53)

    await list.search('operator')
    await expect(list.total).toHaveText('8 items')
    await selectPage()
    await shell.button('Move').click()
    await list.choose('Department', 'Support')
    await list.submit()
    await list.agree('Move', '8 users leave their department')
    await expect(list.rows.filter({ hasText: 'Support' })).toHaveCount(8)

    await selectPage()
    await shell.button('Assign roles').click()
    await list.choose('Roles to add', 'Manager')
    await list.choose('Roles to remove', 'Viewer')
    await list.submit()
    await list.agree('Remove roles', /\d users lose the role “Viewer”/)
    await expect(list.rows.filter({ hasText: 'Manager', hasNotText: 'Viewer' })).toHaveCount(8)

    for (const [job, enabled] of [
      ['Disable', false],
      ['Enable', true],
    ]) {
      await selectPage()
      await shell.button(job).click()
      if (!enabled) await list.agree('Disable', 'will be signed out')
      await expect(page.getByText('8 selected')).toBeHidden()
      expect((await admin.get(`/users?search=operator&enabled=${enabled}`)).total).toBe(8)
    }

    await list.search('admin@example.com')
    await list.act('admin', 'Edit')
    await list.choose('Roles', 'Administrator')
    await list.submit()
    const question = list.dialog.filter({ hasText: 'You lose the role “Administrator” yourself' })
    await expect(question.getByRole('button', { name: 'Cancel' })).toBeFocused()
    await page.keyboard.press('Enter')
    await shell.button('Cancel').first().click()
    await shell.button('Discard').click()
    await expect(list.dialog).toHaveCount(0)

    await shell.button('Reset').click()
    await expect(list.total).toHaveText('61 items')
    await selectPage()
    await shell.button('Select all 61').click()
    await expect(page.getByText('61 selected')).toBeVisible()
    await shell.button('Disable').click()
    await list.agree('Disable', 'Your own account stays enabled')
    await expect(page.getByText('61 selected')).toBeHidden()
    expect((await admin.get('/users?enabled=true')).items).toMatchObject([{ username: 'admin' }])
  })
})

test('an admin adds, edits, disables and deletes a user', async ({
  shell,
  list,
  admin,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/users/)
  await shell.signIn('admin', '/system/users?search=auditor')
  await list.add()
  await list.fill({ Username: 'auditor', Name: '<b>Auditor</b>', Email: 'audit@example.com' })
  await list.choose('Department', 'Finance')
  await list.choose('Roles', 'Viewer', 'Editor')
  await list.submit()
  await expect(list.field('Activation link')).toHaveValue(/\/_\/activate#\w+$/)
  const firstLink = await list.field('Activation link').inputValue()
  await shell.button('I have saved it').click()
  await expect(list.rows).toHaveText([/<b>Auditor<\/b>.*Not activated.*Finance.*Editor.*Viewer/])

  await list.act('auditor', 'New activation link')
  await expect(list.dialog).toContainText('Their earlier link stops working.')
  await expect(shell.button('Cancel')).toBeFocused()
  await shell.button('Make the link').click()
  await expect(list.field('Activation link')).not.toHaveValue(firstLink)
  await shell.button('I have saved it').click()

  // What someone else changes meanwhile is shown, and not undone.
  const [{ id }] = (await admin.get('/users?search=auditor')).items
  await list.act('auditor', 'Edit')
  await list.fill({ Name: 'Auditor', Email: '' })
  await admin.patch(`/users/${id}`, { externalId: 'A-1' })
  await list.field('Department').hover()
  await list.dialog.locator('.el-select__clear').click()
  await expect(list.dialog).toContainText('leaves their department')
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toContainText('External ID (now “A-1”)')
  await expect(list.field('Name')).toHaveValue('Auditor')
  await expect(list.field('External ID')).toHaveValue('A-1')
  expect((await admin.get(`/users/${id}`)).name).toBe('<b>Auditor</b>')
  await list.save()
  await list.toggle('auditor')
  await list.agree('Disable', 'They are signed out')
  await expect(list.row('auditor').getByRole('switch', { includeHidden: true })).not.toBeChecked()
  expect(await admin.get(`/users/${id}`)).toMatchObject({
    name: 'Auditor',
    email: null,
    departmentId: null,
    externalId: 'A-1',
    enabled: false,
  })

  await list.act('auditor', 'Delete')
  await shell.button('Cancel').click()
  await expect(list.dialog).toBeHidden()
  await list.remove('auditor')
  await expect(list.rows).toHaveCount(0)
})

test('errors show at their fields, and nothing typed is lost', async ({
  shell,
  list,
  complaints,
}) => {
  complaints.allow(/status of 40[09].*\/api\/system\/users/)
  await shell.signIn('admin', '/system/users')
  await list.add()
  await list.submit()
  await expect(list.errorAt('Name')).toHaveText('This is required.')
  await expect(list.field('Username')).toBeFocused()

  await list.fill({
    Username: 'editor',
    Name: 'Second editor',
    Email: 'nowhere',
    Password: 'short',
  })
  await expect(list.dialog.getByRole('alert')).toHaveCount(0)
  await list.submit()
  await expect(list.errorAt('Email')).toHaveText('This is not an email address.')
  await expect(list.errorAt('Password')).toHaveText('Use at least 8 characters.')

  await list.fill({ Name: '', Email: '', Password: PASSWORD })
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toHaveText(['This is required.'])

  await list.fill({ Name: 'Second editor' })
  await list.submit()
  await expect(list.errorAt('Username')).toContainText('editor is taken')
  await expect(list.field('Name')).toHaveValue('Second editor')

  await shell.page.keyboard.press('Escape')
  await shell.button('Keep editing').click()
  await expect(list.dialog).toHaveCount(1)
  await expect(list.field('Password')).toHaveValue(PASSWORD)
  await shell.button('Cancel').click()
  await shell.button('Discard').click()
  await expect(list.dialog).toHaveCount(0)
  await expect(shell.activeTab).toHaveText('Users')
})

test('an admin unlocks a user, resets their password, and edits them by keyboard', async ({
  page,
  playwright,
  shell,
  list,
  admin,
  portal,
}) => {
  const { id, username } = await admin.addUser([])
  // Real failed sign-ins would bring a captcha for every test that shares this portal.
  const db = await openDatabase({ dataDir: portal.dataDir, databaseUrl: undefined })
  const lockedUntil = '2999-01-01T00:00:00.000Z'
  await db.updateTable('users').set({ lockedUntil }).where('id', '=', id).execute()
  await db.destroy()
  await shell.signIn('admin', `/system/users?search=${username}`)
  await expect(list.row(username)).toContainText('Locked')
  await list.act(username, 'Unlock')
  await expect(list.row(username)).not.toContainText('Locked')

  const more = list.row(username).getByRole('button', { name: 'More' })
  await more.press('Enter')
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
  await list.fill({ 'New password': 'another password' })
  await list.save()
  await expect(more).toBeFocused()

  const newPassword = 'one of their own'
  const visitor = await playwright.request.newContext({ baseURL: portal.url })
  const signIn = async (password: string) =>
    (await visitor.post('/api/session', { data: { username, password, newPassword } })).ok()
  expect([await signIn(PASSWORD), await signIn('another password')]).toEqual([false, true])
  await visitor.dispose()

  const edit = list.row(username).getByRole('button', { name: 'Edit' })
  await edit.press('Enter')
  await expect(list.field('Name')).toBeFocused()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.type('Typist')
  await page.keyboard.press('Enter')
  await expect(list.dialog).toBeHidden()
  await expect(edit).toBeFocused()

  await page.keyboard.press('Shift+Tab')
  await page.keyboard.press('Space')
  await expect(shell.button('Cancel')).toBeFocused()
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  await expect(list.toast('Disabled')).toBeVisible()
  expect(await admin.get(`/users/${id}`)).toMatchObject({ name: 'Typist', enabled: false })

  await page.goto('/system/users?search=admin@example.com')
  await list.act('admin', 'Your password and second factor')
  await expect(page.getByLabel('Current password')).toBeVisible()
})

test('the manager sees their departments’ users and can change none', async ({ shell, list }) => {
  await shell.signIn('manager', '/system/users')
  await expect(list.total).toHaveText('26 items')
  await expect(list.headers).toHaveText(['Name', 'Department', 'Roles', 'Status'])
  await expect(list.rows.filter({ hasNotText: 'Sales' })).toHaveCount(0)
  await expect(shell.button('Add')).toHaveCount(0)
  await expect(shell.main.locator('.el-switch')).toHaveCount(0)
})

test('a limited admin is offered only the roles that they may assign', async ({
  admin,
  shell,
  list,
  page,
}) => {
  const { username } = await admin.addUser(['system.users', 'system.users.add', 'business.news'])
  await shell.signIn(username, '/system/users')
  await list.add()
  await list.field('Roles').press('Enter')
  await expect(page.getByRole('option', { name: 'Viewer' })).toBeEnabled()
  await expect(page.getByRole('option', { name: 'Manager' })).toBeDisabled()
})

test('a list that follows a change keeps its scroll, focus, ticks and open menu', async ({
  shell,
  list,
  admin,
}) => {
  const stem = unique('row')
  const ids: number[] = []
  for (let index = 10; index < 28; index++)
    ids.push((await admin.post('/users', { username: stem + index, name: `Row ${index}` })).id)
  await shell.signIn('admin', `/system/users?search=${stem}`)
  const row = list.row(stem + 27)
  await row.locator('.el-checkbox').click()
  await expect(shell.main.getByText('1 selected')).toBeVisible()
  const more = row.getByRole('button', { name: 'More' })
  await more.click()
  const place = await row.boundingBox()

  await admin.patch(`/users/${ids[16]}`, { name: 'Row 62' })
  await expect(list.row(stem + 26)).toContainText('Row 62')
  expect(await row.boundingBox()).toEqual(place)
  await expect(more).toBeFocused()
  await expect(row.getByRole('checkbox')).toBeChecked()
  await expect(row.locator('[popover]')).toBeVisible()
})
