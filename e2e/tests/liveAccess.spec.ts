import { shellOf } from '../support/shell.ts'
import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true })

test('elements appear with a grant and go with it', async ({ page, shell, admin }) => {
  const user = await admin.addUser(['lab.elements'])
  await shell.signIn(user.username, '/lab/elements')

  async function expectSecrets(held: boolean) {
    for (const part of ['text', 'slot', 'column', 'cell', 'pane', 'item']) {
      await expect(page.getByText(`Secret ${part}`)).toHaveCount(held ? 1 : 0)
    }
    await expect(page.getByText('Fallback slot')).toHaveCount(held ? 0 : 1)
    await expect(shell.button('Greyed')).toBeEnabled({ enabled: held })
    await shell.button('Toggle').click()
  }
  await expect(page.getByText('Open cell')).toBeVisible()
  await expectSecrets(false)
  await user.grant(['lab.elements', 'lab.elements.secret'])
  await expectSecrets(true)
  await user.grant(['lab.elements'])
  await expectSecrets(false)
})

test('an app with its own Vue follows the grants too', async ({ page, shell, admin }) => {
  const user = await admin.addUser(['rogue.first'])
  await shell.signIn(user.username, '/rogue/first')
  await expect(page.getByText('Holds: .')).toBeVisible()
  await user.grant(['rogue.first', 'lab.elements', 'lab.elements.secret'])
  await expect(page.getByText('Holds: lab:secret.')).toBeVisible()
})

test('a revoked page closes with a notice, its app unmounts, and the rest stays', async ({
  page,
  shell,
  admin,
}) => {
  const user = await admin.addUser(['lab.form', 'broken.one'])
  await shell.signIn(user.username, '/lab/form')
  await page.getByRole('textbox', { name: 'Text' }).fill('kept')
  await shell.menuItem('Fault one').click()
  await expect(page.getByText('Working at')).toBeVisible()

  await user.grant(['lab.form', 'lab.deep'])
  await expect(page.getByRole('alert')).toContainText('“Fault one” was closed')
  await expect(shell.menu.getByRole('link')).toHaveText(['Form', 'Deep'])
  await expect(page).toHaveURL('/lab/form')
  await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('kept')
  expect(await page.evaluate('steps.at(-1)')).toBe('unmount')
  await expect(page.getByText('is lost')).toHaveCount(0)

  await page.getByRole('checkbox', { name: 'Unsaved' }).check()
  await user.grant(['lab.deep'])
  await expect(page.getByText(/“Form” was closed.*had not saved in it is lost/)).toBeVisible()
})

test('a column and its data follow their code', async ({ page, shell, admin }) => {
  const user = await admin.addUser(['business.products'])
  await shell.signIn(user.username, '/business/products')
  const firstRow = page.locator('.el-table__row').first()
  await expect(firstRow).toBeVisible()
  const cost = page.getByRole('columnheader', { name: 'Cost' })
  await expect(cost).toHaveCount(0)

  await user.grant(['business.products', 'business.products.cost'])
  await expect(cost).toBeVisible()
  const { items } = await (await page.request.get('/api/apps/business/products')).json()
  expect(items[0].cost).toBeGreaterThan(0)
  await expect(firstRow.getByRole('cell').filter({ hasNotText: /\S/ })).toHaveCount(0)
  await user.grant(['business.products'])
  await expect(cost).toHaveCount(0)
})

test('a disabled user is signed out', async ({ page, shell, admin, complaints }) => {
  complaints.allow(/401/)
  const user = await admin.addUser(['lab.form'])
  await shell.signIn(user.username, '/lab/form')
  await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()
  await shell.button('Search pages').click()
  await admin.patch(`/users/${user.id}`, { enabled: false })
  await expect(page).toHaveURL(/\/login/)
  await expect(shell.menu).toBeHidden()
  await shell.submitSignIn(user.username)
  await expect(page.getByRole('alert')).toContainText('wrong')
})

test('ten browser tabs all follow, on plain http in an intranet', async ({
  page,
  shell,
  context,
  admin,
  portal,
  complaints,
}) => {
  const url = portal.url.replace('127.0.0.1', 'portal.test')
  complaints.allow(new RegExp(`^Request to ${url}/`))
  const user = await admin.addUser(['lab.form'])
  await page.goto(`${url}/lab/form`)
  await shell.submitSignIn(user.username)
  await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()
  expect(await page.evaluate(() => isSecureContext)).toBe(false)

  const shells = [shell]
  while (shells.length < 10) {
    const other = shellOf(await context.newPage())
    await other.page.goto(url)
    await expect(other.menuItem('Form')).toBeVisible()
    shells.push(other)
  }
  await user.grant(['lab.deep'])
  for (const { menu } of shells) await expect(menu.getByRole('link')).toHaveText(['Deep'])
})

test('a browser without shared workers follows too', async ({ page, shell, admin }) => {
  await page.addInitScript(() => delete window.SharedWorker)
  const user = await admin.addUser(['lab.form'])
  await shell.signIn(user.username)
  await expect(shell.menuItem('Form')).toBeVisible()
  await user.grant(['lab.deep'])
  await expect(shell.menuItem('Deep')).toBeVisible()
})

test.describe('changes to the whole portal', () => {
  test.use({ ownPortal: {} })

  test("an admin's edits to nodes and apps arrive", async ({ page, shell, admin }) => {
    await shell.signIn('admin', '/lab/form')
    await page.getByRole('textbox', { name: 'Text' }).fill('kept')
    await admin.patch('/menus/lab.form', { title: { en: '<i>Renamed</i>' }, parent: 'lab.second' })
    await expect(shell.breadcrumb).toHaveText(['Lab', 'Second', '<i>Renamed</i>'])
    await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('kept')

    await admin.patch('/apps/lab', { enabled: false })
    await expect(shell.tabs).toHaveText(['Home'])
    await expect(page.locator('[data-app^="lab@"]')).toHaveCount(0)
  })

  test('an outage is shown, signs nobody out, and is caught up with', async ({
    page,
    shell,
    admin,
    portal,
    context,
    complaints,
  }) => {
    complaints.allow(/ERR_(CONNECTION|INTERNET|EMPTY)/)
    const user = await admin.addUser(['lab.form'])
    await shell.signIn(user.username, '/lab/form')
    await page.getByRole('textbox', { name: 'Text' }).fill('kept')

    await portal.stop()
    const outage = page.getByText('The server cannot be reached.')
    await expect(outage).toBeVisible()
    await context.setOffline(true)
    await portal.resume()
    await user.grant(['lab.form', 'lab.deep'])
    await context.setOffline(false)

    await expect(shell.menuItem('Deep')).toBeVisible()
    await expect(outage).toBeHidden()
    await expect(page.getByRole('textbox', { name: 'Text' })).toHaveValue('kept')
  })
})
