// An isolated module app, which its users should not be able to tell from one in the page.
import { clickOnceDrawn } from '../../support/shell.ts'
import { expect, test } from '../fixtures/placements.ts'

test.use({ fixtureApps: true, isolated: 'lab' })

test('tabs keep their text and scroll, and follow links, history and the theme', async ({
  page,
  shell,
  view,
}) => {
  const text = view.getByRole('textbox', { name: 'Text' })
  const scroller = view.locator('.portico-scroller:visible')
  await shell.signIn('admin', '/lab/form?from=mail')
  await expect(view.getByRole('heading')).toHaveText('At /form?from=mail')
  await text.fill('first')
  await view.getByRole('link', { name: 'Seventh record' }).click()
  await expect(page).toHaveURL('/lab/records/7')
  await expect(page).toHaveTitle(/^Record 7/)
  await page.goBack()
  await expect(text).toHaveValue('first')

  await scroller.evaluate((element) => element.scrollTo(0, 900))
  await shell.open('Mischief')
  await expect(page.getByRole('heading', { name: /^Rogue/ })).toBeVisible()
  await expect(page.locator('iframe')).toHaveCSS('display', 'none')
  await shell.tab('Form').click()
  await expect(scroller).toHaveJSProperty('scrollTop', 900)

  await shell.prefer('Dark', '简体中文')
  await expect(view.locator('html.dark')).toHaveAttribute('lang', 'zh-CN')

  const opening = page.context().waitForEvent('page')
  await view.getByRole('link', { name: 'Seventh record' }).click({ modifiers: ['ControlOrMeta'] })
  await expect(await opening).toHaveURL('/lab/records/7')
  await (await opening).close()
})

test('leave guards have their say, even from a hidden tab, but cannot trap the user', async ({
  page,
  shell,
  view,
}) => {
  await shell.signIn('admin', '/lab/form')
  await view.getByRole('checkbox', { name: 'Guarded' }).check()
  await shell.open('Mischief')
  await expect(shell.activeTab).toHaveText('Mischief')

  await shell.closeTab('Form')
  await clickOnceDrawn(shell.button('Cancel'))
  await expect(page.locator('iframe')).toBeHidden()
  await expect(shell.tab('Form')).toBeVisible()

  await shell.closeTab('Form')
  await expect(view.getByText('Really leave?')).toBeVisible()
  await page.getByRole('button', { name: 'Leave anyway' }).click()
  await expect(shell.tabs).toHaveText(['Home', 'Mischief'])
  await expect(page.locator('iframe')).toHaveCount(0)
})

test('Ctrl-K, flyouts and printing reach across the frame', async ({ page, shell, view }) => {
  const text = view.getByRole('textbox', { name: 'Text' })
  await shell.signIn('admin', '/lab/form')
  await page.getByRole('button', { name: 'Preferences' }).click()
  await text.click()
  await expect(page.getByRole('radio', { name: 'Dark' })).toBeHidden()

  await page.keyboard.press('ControlOrMeta+k')
  await expect(page.getByRole('combobox', { name: 'Search pages' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(text).toBeFocused()
  await page.keyboard.type('goes on')
  await expect(text).toHaveValue('goes on')

  await text.evaluate((input) => void (window.print = () => (input.title = 'Printed')))
  await page.keyboard.press('ControlOrMeta+p')
  await expect(text).toHaveAttribute('title', 'Printed')
  await page.emulateMedia({ media: 'print' })
  expect((await page.locator('iframe').boundingBox()).height).toBeGreaterThan(3000)
})

test('a page that crashes stays in its tab, and its neighbours in the frame go on', async ({
  page,
  shell,
  view,
  complaints,
}) => {
  complaints.allow(/page.* broke|isolated app has failed/)
  await shell.signIn('admin', '/lab/form')
  await view.getByRole('textbox', { name: 'Text' }).fill('kept')
  await shell.open('Crash')
  await shell.button('Fail to render').click()
  await expect(page.getByRole('alert')).toContainText('The <b>page</b> broke.')
  await shell.tab('Form').click()
  await expect(view.getByRole('textbox', { name: 'Text' })).toHaveValue('kept')
})

test('an origin that does not answer is named', async ({ page, shell, admin, complaints }) => {
  complaints.allow(/nowhere\.localhost/)
  const origin = 'https://nowhere.localhost:1'
  await admin.patch('/apps/lab', { origin })
  await shell.signIn('admin', '/lab/form')
  await expect(page.getByRole('alert')).toContainText(`Its address, ${origin}, did not answer`)
  await admin.patch('/apps/lab', { origin: null })
})

test.describe('with a service', () => {
  test.use({ isolated: 'business', ownPortal: {} })

  test('signing in again keeps the form, and saves it', async ({
    page,
    shell,
    list,
    admin,
    complaints,
  }) => {
    complaints.allow(/status of 401/)
    const user = await admin.addUser(['business.news', 'business.news.add', 'business.newsNew'])
    await shell.signIn(user.username, '/business/news')
    await list.add()
    await expect(shell.button('Save')).toBeVisible()
    await shell.main.getByRole('textbox').first().fill('Typed before')
    await page.context().clearCookies()
    await shell.button('Save').click()
    await shell.submitSignIn(user.username)
    await expect(list.rows.first()).toContainText('Typed before')
  })
})
