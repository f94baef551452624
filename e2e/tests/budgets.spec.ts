import type { Page } from '@playwright/test'
import { expect, test } from '../support/test.ts'

function countBytes(page: Page) {
  const sizes: number[] = []
  page.on('response', (response) => {
    if (/\.(js|css)$/.test(response.url())) sizes.push(Number(response.headers()['content-length']))
  })
  return () => sizes.reduce((sum, size) => sum + size)
}

test('the sign-in form needs at most 100 kB of JavaScript and CSS', async ({ page }) => {
  const bytes = countBytes(page)
  await page.goto('/login')
  await expect(page.getByLabel('Username')).toBeFocused()
  expect(bytes()).toBeLessThanOrEqual(100_000)
})

test('the rows of the user list need at most 260 kB, all named in the HTML', async ({
  page,
  shell,
}) => {
  await shell.signIn('admin', 'about:blank')
  const bytes = countBytes(page)
  const asked: string[] = []
  page.on('request', (request) => asked.push(new URL(request.url()).pathname))
  const html = await (await page.goto('/system/users')).text()
  await expect(page.getByRole('cell', { name: 'Admin admin' })).toBeVisible()

  expect(bytes()).toBeLessThanOrEqual(260_000)
  const files = asked.filter((path) => /\.(js|css)$/.test(path) && !path.includes('events.worker'))
  expect(files.filter((path) => !html.includes(`href="${path}"`))).toEqual([
    expect.stringMatching(/^\/_\/assets\/index-/),
  ])
  expect(asked.filter((path) => path === '/api/portal')).toHaveLength(1)
})
