import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true })

for (const [what, files] of Object.entries({
  entry: '**/apps/lab/*/index.js',
  'lazy chunk': '**/apps/lab/**/AssetsPage*.js',
  'lazy stylesheet': '**/apps/lab/**/AssetsPage*.css',
  'stylesheets, all of them': '**/apps/lab/**/*.css',
})) {
  test(`a retry works without a reload after losing the ${what}`, async ({
    page,
    shell,
    complaints,
  }) => {
    complaints.allow(/ERR_FAILED|dynamically imported|preload CSS|could not be loaded/)
    await page.route(files, (route) => route.abort())
    await shell.signIn('admin', '/lab/assets')
    await expect(page.getByRole('alert')).toContainText('Lab could not show this')
    await expect(page.getByRole('alert')).toContainText('could not be fetched')

    await page.unroute(files)
    await shell.button('Try again').click()
    await expect(page.getByText('Backdrop')).toHaveCSS('letter-spacing', '3px')
    await expect(page.getByText('Backdrop')).toHaveCSS('color', 'rgb(0, 100, 0)')
  })
}

test("a refused file's status is named, unless the portal has been upgraded", async ({
  page,
  shell,
  complaints,
}) => {
  complaints.allow(/502|dynamically imported/)
  await page.route('**/apps/lab/**', (route) => route.fulfill({ status: 502 }))
  await shell.signIn('admin', '/lab/form')
  await expect(page.getByRole('alert')).toContainText('the server answered 502')

  await page.route('/', (route) => route.fulfill({ body: '<script src="/_/assets/newer.js">' }))
  await shell.button('Try again').click()
  await expect(page.getByRole('alert')).toContainText('The portal has been upgraded')
})

for (const step of ['bootstrap', 'mount', 'open']) {
  test(`an app that throws at ${step} fails alone, and can be retried`, async ({
    page,
    shell,
    complaints,
  }) => {
    complaints.allow(/It failed at/)
    await page.addInitScript(`window.fault = 'throw at ${step}'`)
    await shell.signIn('admin', '/broken/one')
    await expect(page.getByRole('alert')).toContainText(
      `Broken could not show thisIt failed at ${step}.`,
    )
    await page.evaluate('window.fault = null')
    await shell.button('Try again').click()
    await expect(page.getByText('Working at /broken/one')).toBeVisible()
  })
}

for (const [fault, cause] of Object.entries({
  'throw at import': 'It failed at import.',
  'newer protocol': 'not built for this version',
})) {
  test(`other apps work beside one with the fault "${fault}"`, async ({
    page,
    shell,
    complaints,
  }) => {
    complaints.allow(/It failed at|protocol/)
    await page.addInitScript(`window.fault = '${fault}'`)
    await shell.signIn('admin', '/broken/one')
    await expect(page.getByRole('alert')).toContainText(cause)
    await shell.open('Form')
    await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
}

for (const step of ['mount', 'open']) {
  test(`an app that hangs at ${step} times out`, async ({ page, shell, complaints }) => {
    complaints.allow(/did not answer/)
    await page.clock.install()
    await page.addInitScript(`window.fault = 'hang at ${step}'`)
    await shell.signIn('admin', '/broken/one')
    await page.waitForFunction((name) => window.steps?.includes(name), step)
    await expect(page.locator('[aria-busy="true"]')).toBeVisible()
    await page.clock.fastForward(15_000)
    await expect(page.getByRole('alert')).toContainText('did not answer within 15 seconds')
    await shell.open('Form')
    await expect(page.getByRole('heading', { name: 'At /form' })).toBeVisible()
  })
}

test('a failed click keeps its page, and a crash takes only that page', async ({
  page,
  shell,
  complaints,
}) => {
  complaints.allow(/click failed|broke/)
  await shell.signIn('admin', '/lab/form')
  const text = page.getByRole('textbox', { name: 'Text' })
  await text.fill('another page')
  await shell.open('Crash')
  await expect(shell.button('Fail a click')).toBeVisible()
  await text.fill('typed')
  await shell.button('Fail a click').click()
  await expect(text).toHaveValue('typed')
  await expect(page.getByRole('alert')).toContainText('Something went wrong in Lab.')

  await shell.button('Fail to render').click()
  await expect(shell.main.getByRole('alert')).toContainText('The <b>page</b> broke.')
  await shell.button('Try again').click()
  await expect(shell.button('Fail a click')).toBeVisible()
  await shell.tab('Form').click()
  await expect(text).toHaveValue('another page')
})

test('on a slow link the last click wins', async ({ page, shell, admin }) => {
  const user = await admin.addUser(['lab.form', 'lab.plain', 'rogue.first', 'broken.one'])
  const slowLink = Promise.withResolvers<undefined>()
  await page.route(/apps\/(lab|rogue)\//, (route) => slowLink.promise.then(() => route.continue()))
  await shell.signIn(user.username)

  for (const title of ['Form', 'Mischief', 'Plain', 'Fault one'])
    await shell.menuItem(title).click()
  await expect(page.getByText('Working at /broken/one')).toBeVisible()
  slowLink.resolve(undefined)
  await expect(page.locator('h1')).toHaveText(['At /form', 'Rogue at /first'])
  await expect(page.locator('h1:visible')).toHaveCount(0)
  await expect(page).toHaveURL('/broken/one')
})

test('a slow page shows that it is loading', async ({ page, shell }) => {
  await page.route('**/apps/lab/**', () => {})
  await shell.signIn('admin', '/lab/form')
  await expect(shell.activeTab).toHaveText('Form')
  await expect(shell.main.getByRole('progressbar')).toBeVisible()
})
