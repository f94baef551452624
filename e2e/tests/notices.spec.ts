import type { Shell } from '../support/shell.ts'
import { expect, expectAccessible, test } from '../support/test.ts'

test.use({ ownPortal: { E2E_NOTICES: '' } })

const bellOf = ({ page }: Shell) => page.getByRole('button', { name: /^(Notices|通知) \(/ })

test('drafts and other notices arrive live, are read in every window, and go with the grant', async ({
  page,
  shell,
  admin,
  request,
  anotherBrowser,
}) => {
  const user = await admin.addUser(['business.news', 'business.products'])
  const asked: string[] = []
  page.on('request', (request) => asked.push(new URL(request.url()).pathname))
  const askedFor = (pattern: RegExp) => asked.filter((path) => pattern.test(path))
  const reviewer = ['business.news', 'business.news.edit', 'business.newsEditor']
  const drafts = await request.get('/api/apps/business/news?status=draft')
  const { total } = await drafts.json()
  const bell = bellOf(shell)

  await test.step('a user who has none loads none of their code, until a grant brings a count', async () => {
    await shell.signIn(user.username)
    await expect(shell.menuItem('News')).toBeVisible()
    expect(askedFor(/NoticeBell|MenuCount|inbox/)).toEqual([])
    await user.grant([...reviewer, 'business.products'])
    await expect(shell.menuItem(`News (${total})`)).toBeVisible()
    await expect(bell).toBeHidden()
  })

  const second = await anotherBrowser()
  const title = '<img src=x> stays text'
  await test.step('a draft arrives with no new session and none of the app', async () => {
    await second.signIn(user.username)
    asked.length = 0
    await expect(await request.post('/api/apps/business/news', { data: { title } })).toBeOK()
    await expect(bell).toHaveAccessibleName('Notices (1)')
    await expect(shell.menuItem(`News (${total + 1})`)).toBeVisible()
    expect(askedFor(/^\/apps\/|^\/api\/(portal|session)/)).toEqual([])
  })

  await test.step('a folded directory and the rail show that there is a count', async () => {
    await shell.menu.getByRole('button', { name: 'Business', exact: true }).click()
    await expect(shell.button('Business (has a count)')).toBeVisible()
    await shell.button('Collapse menu').click()
    await expect(shell.button('Business (has a count)')).toBeVisible()
    await shell.button('Expand menu').click()
  })

  await test.step('its link opens the draft, and both windows then have it as read', async () => {
    await expect(bellOf(second)).toHaveAccessibleName('Notices (1)')
    await bell.click()
    await expectAccessible(page)
    await page.getByRole('link', { name: `A draft waits for review: ${title}` }).click()
    await expect(shell.main.getByLabel('Title')).toHaveValue(title)
    for (const one of [bell, bellOf(second)]) await expect(one).toHaveAccessibleName('Notices (0)')
  })

  await test.step('texts follow the language, and one click reads all', async () => {
    for (const title of ['One', 'Two', 'Three']) {
      await request.post('/api/apps/business/news', { data: { title } })
    }
    await second.prefer('简体中文')
    await bellOf(second).click()
    await expect(second.page.getByRole('link', { name: /^草稿待审核/ })).toHaveCount(3)
    await second.button('标为已读').first().click()
    await expect(bell).toHaveAccessibleName('Notices (2)')
    await second.button('全部标为已读').click()
    await expect(second.page.getByText('没有未读通知')).toBeVisible()
    await expect(bell).toHaveAccessibleName('Notices (0)')
  })

  await test.step('they go with the code', async () => {
    await request.post('/api/apps/business/news', { data: { title: 'Four' } })
    await expect(bell).toHaveAccessibleName('Notices (1)')
    await user.grant(['business.news'])
    await expect(bell).toHaveAccessibleName('Notices (0)')
    await expect(shell.menuItem('News')).toBeVisible()
  })

  const notify = await test.step('the console makes a token that sends', async () => {
    await second.signIn('admin', '/system/apps?app=business')
    await second.prefer('English')
    await second.button('Add notice token').click()
    await second.page.getByRole('dialog').getByLabel('Name').fill('Stock')
    await second.button('Save').click()
    const token = await second.main.getByRole('textbox', { name: 'Token' }).inputValue()
    const headers = { authorization: `Bearer ${token}` }
    function send(en: string) {
      const data = { key: en, to: { users: [user.id] }, text: { en }, link: '/business/news' }
      return request.post('/api/notices/business', { data, headers })
    }
    await expect(await send('Hi')).toBeOK()
    await expect(bell).toHaveAccessibleName('Notices (1)')
    for (let n = 1; n < 20; n++) await send(`Order ${n}`)
    await expect(bell).toHaveAccessibleName('Notices (20)')
    return send
  })

  await test.step('on a phone the list has the width, and keeps the keyboard’s place', async () => {
    await page.setViewportSize({ width: 360, height: 640 })
    await bell.press('Enter')
    const row = (text: string) =>
      page.locator('.notices li', { has: page.getByText(text, { exact: true }) })
    expect((await row('Hi').boundingBox())?.width).toBeGreaterThan(300)
    await expect(row('Hi').getByRole('button')).toHaveAccessibleDescription('Hi')
    for (const [read, next] of [
      ['Order 2', 'Order 1'],
      ['Hi', 'Order 1'],
    ] as const) {
      await row(read).getByRole('button').press('Enter')
      await expect(row(next).getByRole('button')).toBeFocused()
      await expect(row(next)).toBeInViewport()
    }
    await page.keyboard.press('Escape')
    await expect(bell).toBeFocused()
  })

  await test.step('it reopens at the newest, and a link to a new window is read too', async () => {
    await expect(page.locator('.notices')).toHaveCount(0)
    await bell.click()
    await expect(page.getByRole('link', { name: /^Order 19/ })).toBeInViewport()
    const opened = page.context().waitForEvent('page')
    await page.getByRole('link', { name: /^Order 19/ }).click({ button: 'middle' })
    for (const one of [page, await opened]) {
      await expect(one.getByRole('button', { name: 'Notices (17)' })).toBeVisible()
    }
  })

  await test.step('the badge counts up to 99', async () => {
    const badge = page.locator('.bell .badge')
    for (let n = 18; n < 100; n++) await notify(`Parcel ${n}`)
    await expect(badge).toHaveText('99')
    await notify('Parcel 100')
    await expect(badge).toHaveText('99+')
  })
})
