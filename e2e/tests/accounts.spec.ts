import { expect, test } from '../support/test.ts'

const SYSTEM_PAGES = 'Users,Departments,Roles,Explain,Menus,Apps,Sessions,Audit,API tokens'.split(
  ',',
)
const ACCOUNTS = {
  admin: {
    menu: [...SYSTEM_PAGES, 'News', 'Products'].sort(),
    buttons: ['Add', 'Delete', 'Edit', 'Export'],
  },
  manager: { menu: ['News', 'Products', 'Users'], buttons: ['Add', 'Delete', 'Edit', 'Export'] },
  editor: { menu: ['News'], buttons: ['Add', 'Edit'] },
  viewer: { menu: ['News'], buttons: [] },
}
const PAGES = {
  News: '/business/news',
  Products: '/business/products',
  Users: '/system/users',
  Roles: '/system/roles',
  Menus: '/system/menus',
  Departments: '/system/departments',
}

for (const [account, { menu, buttons }] of Object.entries(ACCOUNTS)) {
  test(`${account} gets their menu, routes and buttons`, async ({ page, shell }) => {
    await shell.signIn(account)
    await expect(shell.menuItem('News')).toBeVisible()
    const links = await shell.menu.getByRole('link').allInnerTexts()
    expect(links.sort()).toEqual(menu)

    for (const [title, url] of Object.entries(PAGES)) {
      await page.goto(url)
      const shown = menu.includes(title) ? page.locator('.el-table__row') : page.getByText('403')
      await expect(shown.first()).toBeVisible()
    }

    await page.goto(PAGES.News)
    await expect(page.locator('.el-table__row').first()).toBeVisible()
    for (const name of ['Add', 'Delete', 'Edit', 'Export']) {
      const control = shell.main
        .locator('button, a')
        .filter({ hasText: new RegExp(`^\\s*${name}`) })
      await expect(control.first()).toHaveCount(buttons.includes(name) ? 1 : 0)
    }
  })
}

test('each scope shows different rows', async ({ page, shell }) => {
  const totals: Record<string, number> = {}
  for (const account of Object.keys(ACCOUNTS)) {
    await shell.signIn(account, PAGES.News)
    await expect(page.locator('.el-table__row').first()).toBeVisible()
    const { items, total } = await (await page.request.get('/api/apps/business/news')).json()
    await expect(page.locator('.el-table__row')).toContainText(items.map(({ title }) => title))
    totals[account] = total
  }
  expect(totals.viewer).toBe(totals.admin)
  expect(totals.manager).toBeLessThan(totals.admin)
  expect(totals.editor).toBeLessThan(totals.manager)
})

test('the editor never asks for the system app, and is refused it', async ({
  page,
  shell,
  admin,
  request,
}) => {
  const urls: string[] = []
  page.on('request', (sent) => urls.push(new URL(sent.url()).pathname))
  await shell.signIn('editor')
  await shell.menuItem('News').click()
  await expect(page.locator('.el-table__row').first()).toBeVisible()
  await page.goto('/system/users')
  await expect(page.getByRole('heading', { name: 'No access' })).toBeVisible()
  expect(urls.filter((url) => /^\/(apps|api)\/system/.test(url))).toEqual([])

  expect((await admin.get('/users')).total).toBeGreaterThan(0)
  const { apps } = await (await request.get('/api/session')).json()
  const { entry } = apps.find(({ name }) => name === 'system')
  expect((await request.get(entry)).status()).toBe(200)
  expect((await page.request.get(entry)).status()).toBe(403)
  expect((await page.request.get('/api/system/users')).status()).toBe(403)
})

test('a user with no roles is told so', async ({ page, shell }) => {
  await shell.signIn('guest')
  await expect(page.getByRole('heading', { name: 'You have no roles yet' })).toBeVisible()
  await expect(shell.menu.getByRole('link')).toHaveCount(0)
})

test('widgets load only for those who hold them', async ({ page, shell }) => {
  await shell.signIn('admin')
  await expect(shell.main.locator('[data-app^="business@"]').first()).not.toBeEmpty()
  await expect(shell.main.locator('[data-app^="system@"]').first()).not.toBeEmpty()

  await page.goto('about:blank')
  const appFiles: string[] = []
  page.on('request', (sent) => sent.url().includes('/apps/') && appFiles.push(sent.url()))
  await shell.signIn('viewer')
  await expect(shell.main.getByRole('link', { name: /Business/ })).toBeVisible()
  await expect(page.locator('[data-app]')).toHaveCount(0)
  expect(appFiles).toEqual([])
})
