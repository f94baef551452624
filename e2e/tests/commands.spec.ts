import { expect, test } from '@playwright/test'
import { adminApi } from '../support/adminApi.ts'
import { runScript } from '../support/runScript.ts'
import { shellOf } from '../support/shell.ts'
import { ECHO, pingSocket } from '../support/startService.ts'
import { publishShop, useBusiness, useShop } from './fixtures/shop.ts'

test('npm start serves the demo, keeps its password and stops on a signal', async ({ request }) => {
  const first = runScript('start', 'data')
  const { url, password } = await first.ready()
  expect(first.output()).toMatch(/admin.*manager.*editor.*viewer.*guest/s)
  expect(first.output()).not.toContain('Building')
  const data = { username: 'admin', password }
  await expect(await request.post(`${url}/api/session`, { data })).toBeOK()

  const { port } = new URL(url)
  const clash = await runScript('start', 'other', { PORTICO_PORT: port }).closed
  expect(clash).toEqual({ code: 1, output: expect.stringMatching(`${port}.*PORTICO_PORT`) })

  await first.terminate()
  const second = runScript('start', 'data', { PORTICO_PORT: port })
  expect(await second.ready()).toEqual({ url, password })
  await second.interrupt()
})

test('npm start shows an isolated site, which knows its user, theme and language', async ({
  page,
}) => {
  const demo = runScript('start', 'data')
  try {
    const { url, password } = await demo.ready()
    const shell = shellOf(page)
    const site = page.frameLocator('iframe:visible')
    await page.goto(`${url}/rooms/today`)
    await shell.submitSignIn('editor', password)
    await expect(site.getByText('Hello, Editor.')).toBeVisible()
    await expect(site.locator('nav')).toBeHidden()
    await site.getByRole('button', { name: 'Book Cedar at 14:00' }).click()

    await shell.menuItem('My bookings').click()
    await expect(site.getByRole('listitem')).toContainText('Cedar')
    await site.getByRole('link', { name: 'Find a room' }).click()
    await expect(shell.activeTab).toHaveText('Today')
    await shell.prefer('Dark', '简体中文')
    await expect(site.getByRole('heading')).toHaveText('今日安排')
    await expect(site.locator('html')).toHaveCSS('color-scheme', 'dark')
  } finally {
    await demo.terminate()
  }
})

test('two copies run side by side, with one browser signed in to both', async ({ request }) => {
  const copies = ['admin', 'viewer'].map((username) => ({
    username,
    script: runScript('start', username, { PORTICO_DEMO_PASSWORD: `chosen for ${username}` }),
  }))
  for (const { username, script } of copies) {
    const data = { username, password: `chosen for ${username}` }
    await request.post(`${(await script.ready()).url}/api/session`, { data })
  }
  for (const { username, script } of copies) {
    const { url } = await script.ready()
    expect((await (await request.get(`${url}/api/session`)).json()).user.username).toBe(username)
    await expect(await request.get(`${url}/api/apps/business/news`)).toBeOK()
    await script.terminate()
  }
})

test('npm run dev serves the shell and the apps from source', async ({ page, playwright }) => {
  test.slow()
  const dev = runScript('dev', 'data')
  try {
    const { url, password } = await dev.ready()
    const sources: string[] = []
    page.on('response', (response) => sources.push(new URL(response.url()).pathname))
    const warnings: string[] = []
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
    await page.goto(`${url}/business/news`)
    await page.getByLabel('Username').waitFor({ timeout: 0 })
    await shellOf(page).submitSignIn('viewer', password)
    await page.locator('.el-table__row').first().waitFor({ timeout: 0 })
    expect(sources).toContain('/_/src/App.vue')
    expect(sources).toContain('/apps/business/dev/src/news/NewsList.vue')
    expect(warnings).toEqual([])

    const request = await playwright.request.newContext({ baseURL: url })
    await request.post('/api/session', { data: { username: 'admin', password } })
    const admin = adminApi(request)
    const service = await publishShop(admin)
    const { apiUrl } = await admin.get('/apps/business')
    await admin.patch('/apps/business', { apiUrl: service.url })
    expect(await pingSocket(page, 'business')).toBe(ECHO)

    const local = (app: string): string => url.replace('127.0.0.1', `${app}.localhost`)
    await admin.patch('/apps/business', { apiUrl, isolated: true })
    await admin.patch('/roles/viewer', { nodes: ['business.news', 'shop.main'] })
    await useBusiness(page, url, local('business'))
    await useShop(page, url, local('shop'))
    service.close()
  } finally {
    await dev.terminate()
  }
})
