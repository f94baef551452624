import { expect, test } from '../fixtures/listPage.ts'

test.use({ ownPortal: {} })

test('an admin adds, moves, disables and deletes a department, and other tabs follow', async ({
  shell,
  list,
  page,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/departments/)
  await shell.signIn('admin')
  await expect(shell.main.getByRole('definition')).toHaveText(['61', '4', '8', '2'])
  await shell.main.getByRole('term').getByRole('link', { name: 'Users' }).click()
  await expect(list.row('admin')).toContainText('Head office')

  await shell.menuItem('Departments').click()
  await list.act('Sales', 'Add below')
  await list.fill({ Name: 'Sales North', 'External ID': 'D-9' })
  await list.submit()
  await expect(list.errorAt('Name')).toContainText('already a department Sales North')
  await list.fill({ Name: 'Exports' })
  await list.save()
  await list.search('d-9')
  await expect(list.rows).toHaveText([/Head office/, /Sales/, /Exports/])

  await list.act('Sales', 'Edit')
  await list.field('Parent').press('Enter')
  await expect(page.getByRole('option', { name: 'Finance' })).toBeVisible()
  await expect(page.getByRole('option', { name: /Sales|Exports/ })).toHaveCount(0)
  await page.keyboard.press('Escape')
  await shell.button('Cancel').click()

  await list.act('Exports', 'Edit')
  await list.choose('Parent', 'Finance')
  await list.submit()
  await list.answer('Save', 'Some of the rows that their data scope reaches')
  await expect(list.rows).toHaveText([/Head office/, /Finance/, /Exports/])

  await list.act('Head office', 'Edit')
  await list.fill({ Name: 'Headquarters' })
  await list.save()
  await shell.tab('Users').click()
  await expect(list.row('admin')).toContainText('Headquarters')
  await shell.tabs.first().click()
  await expect(shell.main.getByRole('definition')).toHaveText(['61', '4', '9', '2'])

  await shell.tab('Departments').click()
  await list.toggle('Exports')
  await expect(list.row('Exports').getByRole('button', { name: 'Add below' })).toHaveCount(0)
  await list.act('Finance', 'Delete')
  await expect(list.toast('Finance is still used by 9 users, 1 department.')).toBeVisible()
  await list.remove('Exports')
  await expect(list.rows).toHaveCount(0)

  // The server follows the language chosen in the portal, not the browser's.
  await shell.prefer('简体中文')
  await page.goto('/system/departments')
  await list.act('Finance', '删除')
  await expect(list.toast('“Finance”仍在使用中：9 位用户。')).toBeVisible()
})

test('an admin moves departments by dragging and by keyboard, never into themselves', async ({
  shell,
  list,
  page,
}) => {
  const expectOrder = (...names: string[]) =>
    expect(list.rows.locator('.name')).toHaveText(['Head office', ...names])
  await shell.signIn('admin', '/system/departments')
  await list.drag('Sales', 'inside', 'Sales North')
  await list.drag('Finance', 'before', 'Sales')
  await expectOrder(
    'Finance',
    'Sales',
    'Sales North',
    'Sales South',
    'Engineering',
    'Platform',
    'Support',
  )
  await expect(list.handle('Finance')).toBeFocused()
  await list.drag('Support', 'inside', 'Finance')
  await expectOrder(
    'Finance',
    'Support',
    'Sales',
    'Sales North',
    'Sales South',
    'Engineering',
    'Platform',
  )

  await expect(list.handle('Support')).toBeFocused()
  const depth = list.row('Support').locator('.tree-cell')
  await page.keyboard.press('ArrowLeft')
  await expect(depth).toHaveCSS('--depth', '1')
  await page.keyboard.press('ArrowDown')
  await expectOrder(
    'Finance',
    'Sales',
    'Sales North',
    'Sales South',
    'Support',
    'Engineering',
    'Platform',
  )
  await page.keyboard.press('ArrowRight')
  await expect(depth).toHaveCSS('--depth', '2')
  await page.keyboard.press('ArrowUp')
  await expectOrder(
    'Finance',
    'Sales',
    'Sales North',
    'Support',
    'Sales South',
    'Engineering',
    'Platform',
  )
})
