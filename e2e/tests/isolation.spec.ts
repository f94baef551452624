import type { Locator } from '@playwright/test'
import { expect, test } from '../support/test.ts'

test.use({ reducedMotion: 'no-preference' })

test.use({ fixtureApps: true })

const looksOf = (locator: Locator) =>
  locator.evaluate((element) => {
    const { color, backgroundColor, fontSize, textTransform } = getComputedStyle(element)
    return { color, backgroundColor, fontSize, textTransform }
  })

test("popups take their app's styles, and a mask covers its tab", async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/popups')
  const painted = page.locator('.el-popper.painted:visible, :not(.el-popper *).painted:visible')

  for (const opener of [page.locator('.el-select'), shell.button('Popover')]) {
    await opener.click()
    await expect(painted).toHaveCSS('word-spacing', '7px')
    await opener.click()
    await expect(painted).toHaveCount(0)
  }

  for (const [opener, inside] of Object.entries({ Dialog: 'Inside', Box: 'OK' })) {
    await shell.button(opener).click()
    await expect(painted).toHaveCSS('word-spacing', '7px')
    await expect(shell.button(inside)).toHaveCSS('border-radius', '13px')
    expect(await page.locator('.el-overlay:visible').boundingBox()).toEqual(
      await shell.main.boundingBox(),
    )
    await page.getByRole('button', { name: 'Close this dialog' }).click()
    await expect(painted).toHaveCount(0)
  }
})

test("an app's rules on body, h1 and .el-button reach nobody else", async ({ page, shell }) => {
  await shell.signIn('admin', '/lab/form')
  await expect(page.locator('h1')).toBeVisible()
  await shell.open('Popups')
  const others = [
    page.locator('body'),
    shell.tabs.first(),
    page.locator('[data-app^="lab"] h1'),
    page.locator('[data-app^="lab"] .el-button').first(),
  ]
  const before = await Promise.all(others.map(looksOf))

  await shell.open('Mischief')
  await expect(page.getByText('Rogue at')).toHaveCSS('color', 'rgb(255, 0, 255)')
  await expect(page.getByText('Badge of rogue')).toHaveCSS('font-size', '30px')
  expect(await Promise.all(others.map(looksOf))).toEqual(before)
})

test('a lazy page is styled on its third visit, and its poppers open', async ({ page, shell }) => {
  await shell.signIn('admin')
  for (let visit = 0; visit < 3; visit++) {
    await shell.open('Popups')
    await shell.button('Popover').click()
    await expect(page.getByRole('tooltip')).toHaveCSS('word-spacing', '7px')
    await shell.closeTab('Popups')
    await expect(page.locator('[data-app^="lab"], .painted')).toHaveCount(0)
  }
})

for (const opener of ['Popover', 'Dialog', 'Box']) {
  test(`an open ${opener} is left behind with its page`, async ({ page, shell }) => {
    await shell.signIn('admin', '/lab/form')
    await shell.open('Popups')
    await shell.button(opener).click()
    await expect(page.locator('.painted:visible')).toBeVisible()

    await page.goBack()
    await expect(page.locator('.painted:visible, .el-overlay:visible')).toHaveCount(0)
    await page.getByRole('textbox', { name: 'Text' }).fill('typed')
    await page.mouse.move(700, 500)
    await page.mouse.wheel(0, 4000)
    await expect(page.getByText('The end')).toBeInViewport()
  })
}

test("images, backgrounds and fonts come from the app's release", async ({ page, shell }) => {
  const loaded: string[] = []
  page.on('response', (response) => response.ok() && loaded.push(new URL(response.url()).pathname))
  await shell.signIn('admin', '/lab/assets')
  await expect(page.getByRole('img', { name: 'Square' })).toHaveJSProperty('naturalWidth', 24)
  for (const file of ['square', 'stripe', 'one-box']) {
    const own = expect.stringMatching(`^/apps/lab/1.0.0/assets/${file}`)
    await expect.poll(() => loaded).toContainEqual(own)
  }
  await page.waitForFunction(() => [...document.fonts].some(({ status }) => status === 'loaded'))
})

test('two apps keep their own component, directive and store', async ({ shell }) => {
  await shell.signIn('admin', '/lab/sharing')
  await shell.button('Store of lab: 0').click()
  await shell.open('Mischief')
  await expect(shell.main).toContainText('Badge of rogueMarked by rogue')
  await expect(shell.button('Store of rogue: 0')).toBeVisible()

  await shell.tab('Sharing').click()
  await expect(shell.main).toContainText('Badge of labMarked by lab')
  await shell.button('Outside setup:').click()
  await expect(shell.button('Outside setup: lab')).toBeVisible()
  await expect(shell.button('Store of lab: 1')).toBeVisible()
})

test('events cross between apps as copies, until the listener unmounts', async ({
  page,
  shell,
}) => {
  await shell.signIn('admin', '/rogue/first')
  await expect(page.getByText('Rogue at')).toBeVisible()
  await page.evaluate(() => {
    window.heard = []
    window.rogue.portal.on('lab:greeted', (greeting) => {
      window.heard.push(greeting.text)
      greeting.text = 'Changed by rogue'
    })
  })
  await shell.open('Sharing')
  await shell.button('Send: Hello from lab').click()
  await shell.closeTab('Mischief')
  await shell.button('Send: Hello from lab').click()
  expect(await page.evaluate('heard')).toEqual(['Hello from lab'])
})

test("an app opens another's page, and knows whether it may", async ({ page, shell, admin }) => {
  const user = await admin.addUser(['lab.sharing'])
  await shell.signIn(user.username, '/lab/sharing')
  await expect(shell.button('Open news')).toBeDisabled()
  await user.grant(['lab.sharing', 'business.news'])
  await shell.button('Open news').click()
  await expect(page).toHaveURL('/business/news')
  await expect(shell.tabs).toHaveText(['Home', 'Sharing', 'News'])
})
