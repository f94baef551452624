import type { Page } from '@playwright/test'
import { expect, test } from '../support/test.ts'

function countBytes(page: Page) {
  // A sheet that was fetched ahead is read once more, from the cache.
  const sizes = new Map<string, number>()
  page.on('response', (response) => {
    const url = response.url()
    if (/\.(js|css)$/.test(url)) sizes.set(url, Number(response.headers()['content-length']))
  })
  return () => [...sizes.values()].reduce((sum, size) => sum + size)
}

test('the sign-in form needs at most 85 kB of JavaScript and CSS', async ({ page }) => {
  const bytes = countBytes(page)
  await page.goto('/login')
  await expect(page.getByLabel('Username')).toBeFocused()
  expect(bytes()).toBeLessThanOrEqual(85_000)
})

for (const [url, kB] of [
  ['/system/users', 260],
  ['/business/news', 270],
] as const) {
  test(`the rows of ${url} need at most ${kB} kB, all named in the HTML`, async ({
    page,
    shell,
  }) => {
    await shell.signIn('admin', 'about:blank')
    const bytes = countBytes(page)
    const asked: string[] = []
    page.on('request', (request) => asked.push(new URL(request.url()).pathname))
    const html = await (await page.goto(url)).text()
    await expect(page.locator('.el-table__row').first()).toBeVisible()

    expect(bytes()).toBeLessThanOrEqual(kB * 1000)
    const files = asked.filter(
      (path) => /\.(js|css)$/.test(path) && !path.includes('events.worker'),
    )
    expect(files.filter((path) => !html.includes(`href="${path}"`))).toEqual([
      expect.stringMatching(/^\/_\/assets\/index-/),
    ])
    expect(asked.filter((path) => path === '/api/portal')).toHaveLength(1)
    expect(asked.filter((path) => path.endsWith('.svg'))).toEqual([])
  })
}

test('a button with a colour of its own fetches what shades it', async ({ page }) => {
  await page.goto('/login')
  await page.evaluate(`(async () => {
    const [{ createApp }, { ElButton }] = await Promise.all([import('vue'), import('element-plus/button')])
    const place = document.body.appendChild(document.createElement('p'))
    createApp(ElButton, { color: '#626aef', 'aria-label': 'Tinted' }).mount(place)
  })()`)
  await expect(page.getByLabel('Tinted')).toHaveCSS('background-color', 'rgb(98, 106, 239)')
})

test('an element that comes or goes restyles few others', async ({ page, shell, browser }) => {
  await shell.signIn('admin', '/system/users')
  const cell = page.locator('.el-table__row td').first()
  await expect(cell).toBeVisible()

  await browser.startTracing(page, { categories: ['devtools.timeline'] })
  await cell.evaluate((cell) => {
    const restyle = () => cell.getBoundingClientRect()
    restyle()
    console.timeStamp('edge')
    for (const parent of [cell, document.querySelector('main'), document.body]) {
      const added = parent.appendChild(cell.querySelector('div').cloneNode(true))
      restyle()
      added.remove()
      restyle()
    }
    document.querySelector('input').focus()
    restyle()
    console.timeStamp('edge')
  })
  const { traceEvents } = JSON.parse(String(await browser.stopTracing()))

  const [from, to] = traceEvents.filter(({ args }) => args?.data?.message === 'edge')
  const restyled = traceEvents
    .filter(({ name, ts }) => name === 'UpdateLayoutTree' && ts > from.ts && ts < to.ts)
    .map(({ args }) => args.elementCount)
  expect(restyled).not.toEqual([])
  expect(Math.max(...restyled)).toBeLessThan(30)
})
