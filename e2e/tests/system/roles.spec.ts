import { expect, expectAccessible, listOf, PASSWORD, test, unique } from '../fixtures/listPage.ts'

test('an admin creates a role and a user, who then sees exactly that', async ({
  shell,
  list,
  anotherBrowser,
  complaints,
}) => {
  // The answer to a one-time password, which asks for a new one.
  complaints.allow(/status of 401.*\/api\/session$/)
  const [role, username] = [unique('analyst'), unique('newcomer')]
  await shell.signIn('admin', `/system/roles?search=${role}`)
  await list.add()
  await list.fill({ Name: role, Key: role })
  await list.tick('News')
  await list.tick('Export', list.dialog.getByRole('group', { name: 'News', exact: true }))
  await list.tick('Products')
  await list.choose('Data scope', 'Chosen departments')
  await list.choose('Departments', 'Sales North')
  await list.choose('Landing page', /^Products/)
  await list.save()
  await expect(list.row(role)).toContainText('Chosen departments')

  await shell.menuItem('Users').click()
  await expect(list.row('admin')).toBeVisible()
  await list.add()
  await list.fill({ Username: username, Name: 'Newcomer', Password: PASSWORD })
  await list.choose('Roles', role)
  await list.save()

  const newcomer = await anotherBrowser()
  const theirs = listOf(newcomer.page)
  await newcomer.page.goto('/')
  await newcomer.submitSignIn(username)
  await newcomer.choosePassword('one of their own')
  await expect(newcomer.page).toHaveURL('/business/products')
  await expect(theirs.headers).toHaveText(['SKU', 'Name', 'In stock', 'Price'])
  await expect(
    newcomer.menu.getByRole('link', { name: /^(News|Products|Users|Roles|Menus|Departments)$/ }),
  ).toHaveText(['News', 'Products'])

  await newcomer.menuItem('News').click()
  await expect(newcomer.button('Export')).toBeVisible()
  await expect(newcomer.button('Add')).toHaveCount(0)
  await expect(theirs.rows).toHaveCount(20)
  await expect(theirs.rows.filter({ hasNotText: /Editor|Account executive/ })).toHaveCount(0)
  await expect(theirs.rows.getByRole('button')).toHaveCount(0)
  const session = await (await newcomer.page.request.get('/api/session')).json()
  expect(session.permissions.toSorted()).toEqual([
    'business:news:export',
    'business:news:list',
    'business:news:query',
    'business:product:list',
  ])
})

test('an admin changes a role’s grants and scope', async ({ shell, list, admin }) => {
  const { role } = await admin.addUser(['business.news'], { landing: 'business.news' })
  await shell.signIn('admin', `/system/roles?search=${role}`)
  await list.act(role, 'Edit')
  await expect(
    list.dialog.getByRole('checkbox', { name: 'Business', includeHidden: true }),
  ).toHaveJSProperty('indeterminate', true)
  // The first tick completes the directory, and the second empties it.
  await list.tick('Business')
  await list.tick('Business')
  await list.tick('Catalog')
  const tickAction = (name: string) =>
    list.tick(name, list.dialog.getByRole('group', { name: 'News', exact: true }))
  const gap = list.dialog.locator('.grant-tree').getByRole('status')
  await tickAction('Edit')
  await expect(gap).toContainText('Without this page, members still hold “Edit”')
  await gap.getByRole('button', { name: 'Grant the pages' }).click()
  await list.tick('News item')
  await expect(gap).toContainText('“Edit” may not show or work without the hidden “News item”.')
  await gap.getByRole('button', { name: 'Grant the page' }).click()
  await expect(gap).toHaveCount(0)
  await list.tick('News')
  await gap.getByRole('button', { name: 'Take it away too' }).click()
  await tickAction('Add')
  await list.save()
  const { nodes, landing } = await admin.get(`/roles/${role}`)
  expect([nodes.toSorted(), landing]).toEqual([
    ['business.news.add', 'business.newsNew', 'business.products', 'business.products.cost'],
    null,
  ])

  for (const [label, scope] of [
    ['Own rows', 'own'],
    ['Own department', 'department'],
    ['Own department and below', 'departmentAndBelow'],
    ['All rows', 'all'],
  ]) {
    await list.act(role, 'Edit')
    await list.choose('Data scope', label)
    await list.save()
    expect(await admin.get(`/roles/${role}`)).toMatchObject({ scope })
  }
})

test('an admin finds, disables and deletes roles, but none that is in use', async ({
  shell,
  list,
  admin,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/roles/)
  const key = unique('spare')
  await admin.post('/roles', { key, name: 'Spare' })
  await shell.signIn('admin', '/system/roles?search=manager')
  await list.act('Manager', 'Delete')
  await expect(list.toast('Manager is still used by 1 user.')).toBeVisible()
  await list.search('administrator')
  await expect(list.row('Built in').getByRole('button')).toHaveText(['Edit', 'Members'])

  await list.add()
  await list.fill({ Name: 'Another spare', Key: key })
  await list.submit()
  await expect(list.errorAt('Key')).toHaveText(`The key ${key} is taken.`)
  await list.fill({ Key: `${key}2` })
  await list.save()

  await list.search(key)
  await expect(list.rows).toHaveCount(2)
  await list.toggle('Spare')
  await list.chooseOnPage('Status', 'Disabled')
  await expect(list.rows).toHaveCount(1)
  await list.remove('Spare')
  await expect(list.rows).toHaveCount(0)
})

test('a limited admin can grant only what they hold', async ({
  shell,
  list,
  admin,
  complaints,
}) => {
  complaints.allow(/status of 403.*\/api\/system\/roles/)
  const held = ['system.roles', 'system.roles.edit', 'business.news', 'business.products']
  const { username } = await admin.addUser(held, { scope: 'own' })
  await shell.signIn(username, '/system/roles?search=viewer')
  await list.act('Viewer', 'Edit')
  await expect(list.dialog.getByTitle('business:news:export')).toBeDisabled()

  // The role reaches all rows, and this admin only their own.
  await list.tick('Products')
  await list.submit()
  await expect(list.dialog.getByRole('alert').or(list.toast(/./)).first()).toContainText(
    /products?/i,
  )
  await expect(list.dialog.locator('label', { hasText: 'Products' })).toBeChecked()
  expect((await admin.get('/roles/viewer')).nodes).toEqual(['business.news'])
})

test('an admin sees a change’s impact, and saves it on top of another admin’s', async ({
  shell,
  list,
  admin,
  page,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/roles/)
  const { role, grant } = await admin.addUser(['business.products'])
  await shell.signIn('admin', `/system/roles?search=${role}`)
  await list.act(role, 'Edit')
  await list.tick('Products')
  await list.fill({ 'Find a title, path or code': 'news:export' })
  await expect(list.dialog.locator('.grant-tree > li')).toHaveText([/Business/, /News/])
  await list.tick('Export')
  await expect(list.dialog).toContainText('It takes away Products.')
  await list.dialog.getByText('Adds 1 and removes 1. Affects 1 of 1 member.').click()
  await expect(
    list.dialog.getByRole('list', { name: 'What saving changes' }).getByRole('listitem'),
  ).toHaveText([
    /Adds News › Export business:news:export\s*1 person/,
    /Removes Products business:product:list\s*1 person/,
  ])
  await expectAccessible(page)

  await grant(['business.products', 'business.activity'])
  await list.tick('Export')
  await expect(list.dialog.getByText('Adds 0 and removes 1.')).toBeVisible()
  await list.tick('Export')
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toContainText('changed this meanwhile: Grants.')
  await list.save()
  expect((await admin.get(`/roles/${role}`)).nodes).toEqual([
    'business.activity',
    'business.news.export',
  ])
})

test('an admin copies a role into a help desk, whose member assigns a role that they lack', async ({
  shell,
  list,
  admin,
  page,
  anotherBrowser,
}) => {
  const { role } = await admin.addUser(['system.users', 'system.users.edit'])
  const [agent, colleague] = [await admin.addUser([]), await admin.addUser([])]
  await shell.signIn('admin', `/system/roles?search=${role}`)
  await list.act(role, 'Copy')
  await list.fill({ Name: 'Help desk', Key: `${role}-desk` })
  await list.choose('Roles it may assign', 'Editor')
  await list.choose('Apps it may grant', 'System')
  await list.save()
  expect(await admin.get(`/roles/${role}-desk`)).toMatchObject({
    nodes: ['system.users', 'system.users.edit'],
    grantableApps: ['system'],
  })

  await list.act('Help desk', 'Members')
  for (const { username } of [agent, colleague]) {
    await list.dialog.getByRole('combobox', { name: 'Add a member' }).fill(username)
    await page.getByRole('option', { name: username }).click()
    await expect(shell.button(`Remove ${username}`)).toBeVisible()
  }
  await shell.button(`Remove ${colleague.username}`).click()
  await list.answer('Remove', 'Users, with its actions: 1 person')
  await expect(list.dialog.getByRole('status')).toHaveText('1 member')

  const desk = await anotherBrowser()
  const theirs = listOf(desk.page)
  await desk.signIn(agent.username, `/system/users?search=${colleague.username}`)
  await theirs.act(colleague.username, 'Edit')
  await theirs.choose('Roles', 'Editor')
  await theirs.save()
  await expect(theirs.rows).toHaveText([/Editor/])
})

test('an open list and its dialogs go by what another admin has done meanwhile', async ({
  shell,
  list,
  admin,
  page,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/roles/)
  const key = unique('desk')
  const url = `/roles/${key}`
  const idOf = async (name: string) =>
    (await admin.get('/departments')).items.find((one: { name: string }) => one.name === name).id
  const [finance, north] = [await idOf('Finance'), await idOf('Sales North')]
  const nodes = ['business.news', 'business.products']
  await admin.post('/roles', { key, name: key, nodes, scope: 'chosen', departmentIds: [finance] })
  await shell.signIn('admin', `/system/roles?search=${key}`)
  await expect(list.row(key)).toBeVisible()

  await test.step('a copy lacks a grant that has just been revoked', async () => {
    await admin.patch(url, { nodes: ['business.news'] })
    await list.act(key, 'Copy')
    await expect(list.dialog.getByRole('checkbox', { name: 'News', exact: true })).toBeChecked()
    await expect(list.dialog.getByRole('checkbox', { name: 'Products' })).not.toBeChecked()
    await shell.button('Cancel').click()
    await expect(list.dialog).toBeHidden()
  })

  await test.step('an untouched form follows, and a conflict drops no departments', async () => {
    await list.act(key, 'Edit')
    await expect(list.field('Name')).toHaveValue(key)
    await admin.patch(url, { description: 'Front desk' })
    await expect(list.field('Description')).toHaveValue('Front desk')
    await list.choose('Departments', 'Sales North')
    await expect(list.dialog.getByText('Adds 0 and removes 0.')).toBeVisible()
    const theirs = { enabled: false, secondFactor: true, assignableRoles: ['editor'] }
    await admin.patch(url, { ...theirs, scope: 'all' })
    await list.submit()
    const notice = list.dialog.getByRole('alert')
    for (const value of ['All', 'Editor', 'on', 'Disabled'])
      await expect(notice).toContainText(`(now “${value}`)
    await expect(list.dialog.getByRole('button', { name: 'Use theirs' })).toBeVisible()
    await list.save()
    const departmentIds = [finance, north].sort((a, b) => a - b)
    expect(await admin.get(url)).toMatchObject({ ...theirs, scope: 'chosen', departmentIds })
  })

  await test.step('a role that changes behind the question is not deleted', async () => {
    await list.act(key, 'Delete')
    await expect(list.dialog).toContainText('This cannot be undone.')
    await admin.patch(url, { name: 'Reception' })
    await expect(page.getByText('Reception')).toBeVisible()
    await list.dialog.getByRole('button', { name: 'Delete' }).click()
    await expect(list.toast('Nothing was done')).toBeVisible()
    await expect(list.dialog).toBeHidden()
    await list.remove('Reception')
    await expect(list.rows).toHaveCount(0)
  })
})
