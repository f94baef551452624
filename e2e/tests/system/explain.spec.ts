import { readFile } from 'node:fs/promises'
import { expect, test } from '../fixtures/listPage.ts'

test('an admin finds out why a user can or cannot do something', async ({
  shell,
  list,
  admin,
  page,
}) => {
  const { role, username, grant } = await admin.addUser(['business.news'], { scope: 'own' })
  await shell.signIn('admin', `/system/users?search=${username}`)
  await list.act(username, 'Explain access')
  const menu = page.getByRole('region', { name: 'Their menu' }).getByRole('listitem')
  await expect(menu).toHaveText(['Business', 'News'])

  const answer = page.getByRole('region', { name: 'Answer' })
  const about = shell.main.getByRole('textbox', { name: 'Page or code' })
  await about.fill('news:del')
  await page.getByRole('option', { name: 'business:news:delete' }).click()
  await expect(answer).toContainText(/Not allowed.*None of their roles grants it.*Manager/)

  await about.fill('business:news:list')
  await about.press('Enter')
  await expect(answer).toContainText('Allowed')
  await expect(page.getByRole('option', { name: 'business:news:list' })).toBeHidden()

  for (const [typed, said] of [
    ['News', /^\s*Allowed.*\/business\/news/],
    ['/', /^\s*Allowed.*Home.*open to everyone/],
    ['删除新闻', /Not allowed.*News › Delete/],
    ['delete', /fits several things.*Users › Delete/],
    ['business:news:delet', /Nothing in the portal goes by/],
  ] as const) {
    await about.fill(typed)
    await about.press('Enter')
    await expect(answer).toContainText(said)
  }
  await answer.getByRole('button', { name: 'News › Delete' }).click()
  await expect(answer).toContainText('None of their roles grants it')

  await about.fill(new URL('/business/news?page=2', page.url()).href)
  await about.press('Enter')
  await expect(answer).toContainText(new RegExp(`Allowed.*${role}.*Own rows`))

  await admin.patch(`/roles/${role}`, { enabled: false })
  await page.reload()
  await expect(answer).toContainText(`Their role ${role} grants it, but is disabled.`)
  await expect(menu).toHaveCount(0)

  await grant(['business.news.add'])
  await admin.patch(`/roles/${role}`, { enabled: true })
  await about.fill('business:news:add')
  await about.press('Enter')
  await expect(answer).toContainText(/Held, but not its page.*They cannot open News, where/)
  await about.fill('/business/news')
  await about.press('Enter')
  await expect(answer).toContainText('Not allowed')

  await shell.main.getByRole('combobox', { name: 'User', exact: true }).fill('manager')
  await page.getByRole('option', { name: 'Manager (manager)' }).click()
  await expect(answer).toContainText('Sales, Sales North, Sales South')
})

test('an admin reviews roles against codes, exports them and lists a code’s holders', async ({
  shell,
  list,
  page,
}) => {
  await shell.signIn('admin', '/system/explain?view=matrix')
  await list.search('news:delete')
  await expect(list.rows).toHaveCount(1)
  await expect(list.rows.getByRole('img', { name: 'Manager gives it' })).toBeVisible()
  await expect(list.rows.getByRole('img', { name: 'Editor gives it' })).toHaveCount(0)

  const download = page.waitForEvent('download')
  await page.getByRole('link', { name: 'Export CSV' }).click()
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n')
  expect(lines).toEqual([
    expect.stringContaining('Manager (manager)'),
    expect.stringMatching(/business:news:delete.*Own department and below/),
  ])

  await list.rows.getByRole('link').click()
  await expect(list.row('admin')).toContainText('All rows')
  await expect(list.row('manager')).toContainText('Sales, Sales North, Sales South')
  await expect(list.row('editor')).toHaveCount(0)

  await page.goto('/system/explain?view=holders&code=delete news')
  await expect(list.row('manager')).toBeVisible()
  await page.goto('/system/explain?view=holders&code=business:news:delet')
  await expect(page.getByRole('region', { name: 'Answer' })).toContainText(/Nothing.*Did you mean/)
})
