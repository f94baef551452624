// Where the focus goes, and what stays within reach while a tab has a dialog open.
import { unique } from './fixtures/listPage.ts'
import { expect, inBothPlaces, PASSWORD, test } from './fixtures/placements.ts'

test.use({ fixtureApps: true })

inBothPlaces('lab', () => {
  test('an app that does nothing about it keeps the focus, and its drawer in its tab', async ({
    page,
    shell,
    view,
  }) => {
    const { keyboard } = page
    const remark = view.getByRole('textbox', { name: 'Remark' })
    await shell.signIn('admin', '/lab/drawer')

    await test.step('a button gets it back after its work', async () => {
      const asked = new Promise<() => void>(
        (resolve) => void page.route(/\?work$/, (route) => resolve(() => route.fulfill())),
      )
      await shell.button('Work').press('Enter')
      await expect(view.locator('[data-app]:focus')).toBeVisible()
      ;(await asked)()
      await expect(shell.button('Work')).toBeFocused()
    })

    await test.step('a removed row hands it to the next, and the last to the one before', async () => {
      await shell.button('Fell Elm').press('Enter')
      await expect(view.locator('li:focus')).toHaveText('Fell Ash')
      await keyboard.press('Tab')
      await keyboard.press('Enter')
      await expect(view.locator('li:focus')).toHaveText('Fell Oak')
    })

    await test.step('the keyboard leaves a drawer for the tab bar, and comes back', async () => {
      await shell.button('Open').click()
      await remark.fill('half a thought')
      expect(await view.locator('.el-overlay').boundingBox()).toEqual(
        await page.getByRole('main').boundingBox(),
      )
      await keyboard.press('Shift+Tab')
      await keyboard.press('Shift+Tab')
      const actions = page.getByRole('button', { name: 'Tab actions' })
      await expect(actions).toBeFocused()
      await keyboard.press('Enter')
      await expect(page.getByRole('button', { name: 'Refresh' })).toBeVisible()
      await keyboard.press('Escape')
      await expect(actions).toBeFocused()
      await keyboard.press('Tab')
      await expect(shell.button('Close this dialog')).toBeFocused()
    })

    await test.step('another tab can be worked in meanwhile', async () => {
      await shell.menuItem('Form').click()
      await view.getByRole('textbox', { name: 'Text' }).click()
      await keyboard.type('looked up')
      await keyboard.press('Escape')
      await expect(view.getByRole('textbox', { name: 'Text' })).toHaveValue('looked up')
      await shell.tab('Drawer').click()
      await expect(remark).toBeVisible()
      await shell.open('Form')
      await expect(remark).toBeHidden()
      await shell.tab('Drawer').click()
      await expect(remark).toHaveValue('half a thought')
      await remark.press('Escape')
      await expect(remark).toBeHidden()
    })

    await test.step('without a dialog, the page starts afresh as before', async () => {
      await shell.tab('Form').click()
      await expect(shell.activeTab).toHaveText('Form')
      await shell.tab('Drawer').click()
      await expect(shell.button('Fell Elm')).toBeVisible()
    })
  })
})

test('the focus outlasts the shell’s popups, a deleted row and the end of a session', async ({
  page,
  shell,
  list,
  admin,
  context,
  complaints,
}) => {
  complaints.allow(/401/)
  const { keyboard } = page
  const prefix = unique('focus')
  const [first, second] = [`${prefix}-a`, `${prefix}-b`]
  for (const key of [first, second]) await admin.post('/roles', { key, name: key })
  await shell.signIn('admin', '/lab/form')
  await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()

  await test.step('the search', async () => {
    await keyboard.press('Control+k')
    await keyboard.press('Escape')
    await expect(shell.main).toBeFocused()
    await page.getByRole('textbox', { name: 'Text' }).press('Control+k')
    await keyboard.type('Roles')
    await keyboard.press('Enter')
    await expect(shell.activeTab).toHaveText('Roles')
    await expect(shell.main).toBeFocused()
  })

  await test.step('a tab’s menu', async () => {
    await shell.tabAction('Roles', 'Pin')
    await expect(shell.tab('Roles')).toBeFocused()
    await shell.tabAction('Form', 'Close')
    await expect(shell.tab('Roles')).toBeFocused()
    await shell.tabAction('Roles', 'Unpin')
  })

  await test.step('a deleted row', async () => {
    await list.search(prefix)
    await expect(list.rows).toHaveCount(2)
    await list.remove(first)
    await expect(list.rows).toHaveCount(1)
    await expect(list.row(second)).toBeFocused()
  })

  await test.step('a form of the console waits in its tab, which asks before it closes', async () => {
    await list.act(second, 'Edit')
    await list.fill({ Name: 'Half a name' })
    const title = await shell.activeTab.getAttribute('title')
    await keyboard.press('Control+k')
    await keyboard.press('Escape')
    await expect(list.field('Name')).toBeFocused()
    await shell.menuItem('Users').click()
    await list.search('viewer')
    await expect(list.rows).toHaveCount(1)
    await shell.tab(title).click()
    await shell.closeTab(title)
    await shell.button('Keep editing').click()
    await expect(list.field('Name')).toHaveValue('Half a name')
  })

  await test.step('signing in again', async () => {
    await list.field('Name').click()
    await context.clearCookies()
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await expect(page.getByRole('textbox', { name: 'Password' })).toBeFocused()
    await keyboard.type(`${PASSWORD}\n`)
    await expect(list.field('Name')).toBeFocused()
  })

  await test.step('a reload closes the form, and its tab has the list’s title again', async () => {
    await shell.tab('Users').click()
    await expect(shell.activeTab).toHaveText('Users')
    page.once('dialog', (dialog) => void dialog.accept())
    await page.reload()
    await expect(shell.tabs).toHaveText(['Home', 'Roles', 'Users'])
  })
})
