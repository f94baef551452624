import { text } from 'node:stream/consumers'
import { expect, expectAccessible, siteIn, test } from './fixtures/test.ts'

const REFUSED = /status of 401/

test('people sign in with their old password, and work in their old pages', async ({
  shell,
  page,
  depot,
  complaints,
}) => {
  complaints.allow(REFUSED)
  const site = siteIn(shell)

  await test.step('a refusal gives the back end’s reason, and a new captcha', async () => {
    await page.goto('/stock/part')
    await depot.submitSignIn(shell, 'admin', 'not the password')
    await expect(page.getByRole('alert')).toHaveText('Wrong username or password')
    await expect.poll(() => depot.data.captchas.size).toBe(1)
    await expect(page.getByRole('textbox', { name: 'Captcha' })).toBeEmpty()
    await expect(page.getByRole('textbox', { name: 'Captcha' })).toBeFocused()
    await expectAccessible(page)
  })

  await test.step('an old bookmark opens, under the old menu and nothing of the portal’s', async () => {
    await depot.submitSignIn(shell, 'admin')
    await expect(site.getByRole('row', { name: 'Gasket' })).toBeVisible()
    await expect(page).toHaveURL('/depot/stock/part')
    await expect(site.getByRole('navigation')).toBeHidden()
    await expect(shell.menu.getByRole('button')).toHaveText(['Stock', 'Depot settings'])
    expect((await page.request.get('/api/system/roles')).status()).toBe(403)
  })

  await test.step('adding and exporting work, and no script can see the token', async () => {
    await site.getByLabel('New part').fill('Washer')
    await site.getByRole('button', { name: 'Add' }).click()
    await expect(site.getByRole('row', { name: 'Washer' })).toBeVisible()
    const download = page.waitForEvent('download')
    await site.getByRole('button', { name: 'Export' }).click()
    expect(await text(await (await download).createReadStream())).toContain('1 × Washer')

    const [token] = depot.data.tokens.keys()
    const seen = await site.locator('html').evaluate((html) => document.cookie + html.outerHTML)
    expect(seen + JSON.stringify(await page.context().storageState())).not.toContain(token)
  })

  await test.step('the site’s own link opens another tab, and the first keeps its work', async () => {
    await site.getByLabel('New part').fill('Half typed')
    await site.getByRole('button', { name: 'Suppliers' }).click()
    await expect(site.getByRole('row', { name: 'Turin' })).toBeVisible()
    await expect(shell.tabs).toHaveText(['Home', 'Parts', 'Suppliers'])
    await shell.tab('Parts').click()
    await expect(site.getByLabel('New part')).toHaveValue('Half typed')
  })

  await test.step('after an expiry, the call waits for a sign-in in place', async () => {
    await depot.expireAt(shell, '/stock/part')
    await site.getByRole('button', { name: 'Add' }).click()
    await expect(page.getByLabel('Username')).toHaveValue('admin')
    await depot.submitSignIn(shell, 'admin')
    await expect(site.getByRole('row', { name: 'Half typed' })).toHaveCount(1)
  })

  await test.step('signing out ends it there too, and the next user is not the admin', async () => {
    await shell.signOut()
    await expect.poll(() => depot.data.tokens.size).toBe(0)
    await depot.signIn(shell, 'clerk', '/depot/stock/part')
    await expect(site.getByRole('row', { name: 'Gasket' })).toBeVisible()
    await expect(site.getByRole('button', { name: 'Delete' })).toHaveCount(0)
    await expect(shell.menuItem('Suppliers')).toHaveCount(0)
  })
})

test('open pages follow a change at the back end, and its faults are named', async ({
  shell,
  page,
  depot,
  anotherBrowser,
  complaints,
}) => {
  complaints.allow(/status of 502/, /status code 502/)
  const site = siteIn(shell)
  await depot.signIn(shell, 'clerk', '/depot/stock/part')
  await expect(site.getByRole('row', { name: 'Gasket' })).toBeVisible()

  await test.step('a new page and a new button come with the user’s next act', async () => {
    depot.data.roles['clerk'].push('stock:supplier:list', 'stock:part:remove')
    await site.getByRole('button', { name: 'Export' }).click()
    await expect(shell.menuItem('Suppliers')).toBeVisible()
    await expect(site.getByRole('button', { name: 'Delete' })).toHaveCount(5)
  })

  await test.step('a page with typed work is not started again', async () => {
    await site.getByLabel('New part').fill('Half typed')
    depot.data.roles['clerk'].pop()
    await site.getByRole('button', { name: 'Export' }).click()
    await expect(page.getByText('Your access has changed')).toBeVisible()
    await expect(site.getByLabel('New part')).toHaveValue('Half typed')
  })

  await test.step('while it is down, the message says so, and the portal’s accounts work', async () => {
    await depot.stop()
    await site.getByRole('button', { name: 'Add' }).click()
    await expect(page.getByText('The back end cannot be reached')).toBeVisible()

    const other = await anotherBrowser()
    await other.page.goto('/')
    await expect(other.page.getByText('The back end cannot be reached')).toBeVisible()
    await other.button('Use a portal account').click()
    await other.submitSignIn('admin')
    await expect(other.menu.getByRole('button', { name: 'System' })).toBeVisible()
    await expect(other.menu.getByRole('button', { name: 'Stock' })).toHaveCount(0)

    await depot.resume()
    await site.getByRole('button', { name: 'Add' }).click()
    await expect(site.getByRole('row', { name: 'Half typed' })).toBeVisible()
  })

  await test.step('a page that is taken away closes', async () => {
    depot.data.roles['clerk'] = ['stock:supplier:list']
    await shell.menuItem('Suppliers').click()
    await expect(shell.tabs).toHaveText(['Home', 'Suppliers'])
  })
})
