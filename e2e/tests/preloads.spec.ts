import { expect, test } from '../support/test.ts'

test("a page's HTML names its app's entry, and only to a user who may open it", async ({
  page,
  shell,
}) => {
  const htmlOf = async (url: string) => (await page.request.get(url)).text()
  expect(await htmlOf('/business/news')).not.toMatch(/\/apps\/|Workspace/)
  await shell.signIn('viewer', '/healthz')
  expect(await htmlOf('/business/news')).toMatch(
    /modulepreload[^>]*"\/apps\/business\/.*Workspace/s,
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
