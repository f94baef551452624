import { expect, test } from '../support/test.ts'

test.use({ fixtureApps: true })

test("a page's HTML names its app's files, and only to a user who may open it", async ({
  page,
  shell,
}) => {
  const htmlOf = async (url: string) => (await page.request.get(url)).text()
  expect(await htmlOf('/business/news')).not.toMatch(/\/apps\/|workspace-/)
  await shell.signIn('viewer', 'about:blank')
  expect(await htmlOf('/business/news')).toMatch(
    /workspace-.*modulepreload[^>]*"\/apps\/business\/[^"]*NewsList/s,
  )
  for (const url of ['/', '/business/products', '/system/users']) {
    expect(await htmlOf(url)).not.toContain('/apps/')
  }
})

test("resting on a link fetches that page's code, and starts nothing", async ({ page, shell }) => {
  await shell.signIn('viewer')
  const calls: string[] = []
  page.on('request', (request) => request.url().includes('/api/apps/') && calls.push(request.url()))
  const fetched = page.waitForResponse(/NewsList.*\.js/)
  await shell.menuItem('News').hover()
  await fetched
  await expect(page.locator('[data-app]')).toHaveCount(0)
  expect(calls).toEqual([])
})

test.describe('when idle', () => {
  test.use({ prefetching: true })

  test("the shell fetches a page of the user's other apps, and runs none of it", async ({
    page,
    shell,
    admin,
  }) => {
    const user = await admin.addUser(['business.products', 'lab.assets'])
    const asked: string[] = []
    page.on('request', (request) => asked.push(new URL(request.url()).pathname))
    const fetched = page.waitForResponse(/AssetsPage.*\.js/)
    await shell.signIn(user.username, '/business/products')
    await fetched
    await expect(page.locator('link[rel="stylesheet"][href*="/apps/lab/"]')).toHaveCount(0)
    const apps = asked.flatMap((path) => /^\/apps\/([^/]+)/.exec(path)?.[1] ?? [])
    expect([...new Set(apps)]).toEqual(['business', 'lab'])

    const scripts = () => asked.filter((path) => /^\/apps\/.*\.js$/.test(path))
    await shell.menuItem('Assets').click()
    await expect(page.getByText('Backdrop')).toHaveCSS('letter-spacing', '3px')
    expect(scripts()).toEqual([...new Set(scripts())])
  })
})
