import { expect, test } from '../support/test.ts'

test('the sign-in form needs at most 100 kB of JavaScript and CSS', async ({ page }) => {
  let bytes = 0
  page.on('response', (response) => {
    if (/\.(js|css)$/.test(response.url())) bytes += Number(response.headers()['content-length'])
  })
  await page.goto('/login')
  await expect(page.getByLabel('Username')).toBeFocused()
  expect(bytes).toBeGreaterThan(0)
  expect(bytes).toBeLessThanOrEqual(100_000)
})
