import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true })

test('signing in leads to the page that was asked for', async ({ page, shell }) => {
  await page.goto('/lab/form?a=1#b')
  await expect(page).toHaveURL(/\/login\?redirect=/)
  await expect(page).toHaveTitle('Sign in · Portico')
  await shell.submitSignIn('admin')
  await expect(page.getByRole('heading', { name: 'At /form?a=1#b' })).toBeVisible()
  await expect(page).toHaveURL('/lab/form?a=1#b')
})

test('a wrong password is said to be wrong', async ({ page, shell, complaints }) => {
  complaints.allow(/401/)
  await page.goto('/login')
  await shell.submitSignIn('admin', 'not the password')
  await expect(page.getByRole('alert')).toHaveText('The username or password is wrong.')
  await expect(page.getByLabel('Username')).toHaveValue('admin')
})

test('a redirect to another site is ignored', async ({ page, shell }) => {
  await shell.signIn('guest')
  for (const target of ['//other.invalid', '/\\other.invalid', 'https://other.invalid']) {
    await page.goto(`/login?redirect=${encodeURIComponent(target)}`)
    await expect(page).toHaveURL('/')
  }
})

test("a role's landing page opens after signing in", async ({ page, shell, admin }) => {
  const user = await admin.addUser(['lab.form', 'lab.deep'], { landing: 'lab.deep' })
  await page.goto('/')
  await shell.submitSignIn(user.username)
  await expect(page).toHaveURL('/lab/deep')
})

test('nothing of an admin is left for the next user', async ({ page, shell }) => {
  await shell.signIn('admin', '/system/roles')
  await shell.open('Mischief')
  await expect(page.getByText('Badge of rogue')).toBeVisible()
  await shell.signOut()
  await shell.submitSignIn('viewer')

  await expect(shell.tabs).toHaveText(['Home'])
  await expect(shell.menu.getByRole('link')).toHaveText(['News'])
  expect(await page.evaluate(() => [window.rogue, JSON.stringify(sessionStorage)])).toEqual([
    undefined,
    expect.not.stringMatching(/system|rogue/),
  ])
  await page.goBack()
  await expect(page.getByRole('heading', { name: 'No access' })).toBeVisible()
})

test('storage and readable cookies hold no token, code or menu', async ({ page, shell }) => {
  await shell.signIn('manager', '/business/news')
  await expect(shell.activeTab).toHaveText('News')
  const stored = await page.evaluate(() => ({
    cookie: document.cookie,
    local: Object.keys(localStorage),
    session: Object.values(sessionStorage).flatMap((value) => Object.values(JSON.parse(value))),
  }))
  expect(stored).toEqual({ cookie: '', local: [], session: ['/business/news', '/business/news'] })
})

test('a reload with an ended session comes back to the page', async ({ page, shell, context }) => {
  await shell.signIn('admin', '/lab/records/3')
  await expect(shell.activeTab).toHaveText('Record 3')
  await context.clearCookies()
  await page.reload()
  await shell.submitSignIn('admin')
  await expect(page.getByRole('heading', { name: 'At /records/3' })).toBeVisible()
})

test.describe('a session that ends mid-edit', () => {
  test.use({ ownPortal: {} })

  test.beforeEach(async ({ page, shell, context, complaints }) => {
    complaints.allow(/401/)
    await shell.signIn('editor', '/business/news/new')
    await page.getByLabel('Title').fill('Typed before the end')
    await page.getByRole('textbox').last().fill('And its text')
    await context.clearCookies()
    await shell.button('Save').click()
    await expect(page.getByText('Your session has ended.')).toBeVisible()
  })

  test('saves once the same user has signed in again', async ({ page, shell }) => {
    await shell.submitSignIn('editor')
    await expect(shell.tabs).toHaveText(['Home'])
    await shell.menuItem('News').click()
    await expect(page.getByText('Typed before the end')).toHaveCount(1)
  })

  test('saves nothing for another user', async ({ page, shell }) => {
    await shell.submitSignIn('admin')
    await expect(page.getByRole('heading', { name: /^Hello/ })).toBeVisible()
    await expect(shell.tabs).toHaveText(['Home'])
    const found = await page.request.get('/api/apps/business/news?search=Typed before')
    expect((await found.json()).total).toBe(0)
  })
})

test("an app's native dialog waits behind the sign-in form", async ({ page, shell, context }) => {
  await shell.signIn('admin', '/lab/form')
  await page.getByRole('heading', { name: 'At /form' }).evaluate((heading) => {
    const dialog = Object.assign(document.createElement('dialog'), { textContent: 'Really?' })
    dialog.onclose = () => dialog.remove()
    heading.after(dialog)
    dialog.showModal()
  })
  await context.clearCookies()
  await page.evaluate(() => dispatchEvent(new Event('online')))
  await expect(page.getByLabel('Password')).toBeFocused()
  await shell.submitSignIn('admin')
  await expect(page.locator('dialog:modal').getByText('Really?')).toBeVisible()
})

test("signing out reaches the browser's other tabs", async ({ page, shell, context }) => {
  await shell.signIn('admin', '/lab/form')
  const other = await context.newPage()
  await other.goto('/lab/deep')
  await expect(other.getByRole('heading', { name: 'At /deep' })).toBeVisible()
  await page.bringToFront()
  await shell.signOut()
  await expect(other).toHaveURL(/\/login/)
  await expect(other.locator('[data-app]')).toHaveCount(0)
})

test('the policy allows no eval and no inline script', async ({ page, complaints }) => {
  complaints.allow(/Content Security Policy/)
  const response = await page.goto('/login')
  const scripts = /script-src[^;]*/.exec(response.headers()['content-security-policy'])?.[0]
  expect(scripts).toMatch(/^script-src 'self'/)
  expect(scripts).not.toMatch(/'unsafe-|blob:|data:/)
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { text: 'ran = true' }))
    return 'ran' in window
  })
  expect(ran).toBe(false)
})
