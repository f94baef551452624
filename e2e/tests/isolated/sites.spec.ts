import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { clickOnceDrawn } from '../../support/shell.ts'
import { startService } from '../../support/startService.ts'
import { expect, test } from '../../support/test.ts'
import { frameOf } from '../fixtures/placements.ts'
import { publishShop, writeShop } from '../fixtures/shop.ts'

const CLI = join(import.meta.dirname, '../../../cli/src/main.ts')

// Other tests use the portal next.
test.afterEach(async ({ admin, page }) => {
  await page.close()
  await admin.delete('/apps/shop')
})

for (const router of ['history', 'hash'] as const) {
  test(`a site with a ${router} router has a tab for each page, and shares the portal’s URL`, async ({
    page,
    shell,
    admin,
    portal,
  }) => {
    const view = frameOf(page)
    const text = view.getByRole('textbox', { name: 'Text' })
    async function expectAt(route: string, tab: string) {
      await expect(page).toHaveURL(`/shop${route}`)
      await expect(shell.activeTab).toHaveText(tab)
      await expect(view.getByRole('heading')).toHaveText(`At ${route}`)
    }
    async function push(route: string) {
      await view.getByRole('textbox', { name: 'Target' }).fill(route)
      await clickOnceDrawn(view.getByRole('button', { name: 'Push' }))
    }

    const service = await startService(({ url }, response) =>
      response.setHeader('content-disposition', 'attachment').end(`Reached ${url}`),
    )
    const css = 'aside { display: none }'
    await admin.post('/apps', { name: 'shop', apiUrl: service.url, apiPath: '/prod-api', css })
    const { token } = await admin.post('/apps/shop/tokens', { name: 'CI' })
    const build = writeShop(router)
    const flags = ['--site', '--app', 'shop', '--title', 'Shop', '--portal', portal.url]
    const env = { ...process.env, PORTICO_TOKEN: token }
    await promisify(execFile)(process.execPath, [CLI, 'publish', build, ...flags], { env })
    for (const title of ['Orders', 'Stock', 'Pay']) {
      const key = title.toLowerCase()
      const node = { type: 'page', app: 'shop', page: 'main', parent: 'shop', path: `/shop/${key}` }
      await admin.post('/menus', { ...node, key: `shop-${key}`, title: { en: title } })
    }
    const user = await admin.addUser(['shop.main', 'shop-orders', 'shop-stock'])

    await test.step('a deep link, under the page that covers it', async () => {
      await shell.signIn(user.username, '/shop/orders/3?q=a%20b')
      await expectAt('/orders/3?q=a%20b', 'Orders')
      await expect(view.getByText('Its own sidebar')).toBeHidden()
      await view.getByRole('button', { name: 'Inline handler' }).click()
      await expect(view.getByRole('button', { name: '42' })).toBeVisible()
      await view.getByRole('link', { name: 'Call' }).click()
      const downloading = page.waitForEvent('download')
      await view.getByRole('link', { name: 'Attachment' }).click()
      expect(await (await downloading).failure()).toBeNull()
      await shell.prefer('Dark')
      await expect(view.getByRole('paragraph')).toHaveText(
        `${user.username} in dark, visited=yes. Reached /hello`,
      )
    })

    await test.step('within a tab, with one entry of history for each move', async () => {
      await text.fill('kept')
      await view.getByRole('link', { name: 'Order 7' }).click()
      await expectAt('/orders/7', 'Orders')
      await view.getByRole('button', { name: 'Back' }).click()
      await expectAt('/orders/3?q=a%20b', 'Orders')
      await page.goForward()
      await expectAt('/orders/7', 'Orders')
    })

    await test.step('a link to another page opens its tab, and leaves this one as it is', async () => {
      await view.getByRole('link', { name: 'Stock' }).click()
      await expectAt('/stock', 'Stock')
      await page.goBack()
      await expectAt('/orders/7', 'Orders')
      await expect(text).toHaveValue('kept')
    })

    await test.step('so does its router, for unlisted routes too, but not for a closed page', async () => {
      await push('/profile')
      await expectAt('/profile', 'Shop')
      await push('/pay/1')
      await expect(shell.main).toContainText('403')
      await shell.tab('Orders').click()
      await expectAt('/orders/7', 'Orders')
      await expect(shell.tabs).toHaveText(['Home', 'Orders', 'Stock', 'Shop'])
    })

    await test.step('a redirect at the start, a reload, and a window of its own', async () => {
      await page.goto('/shop')
      await expectAt('/welcome', 'Shop')
      await text.fill('lost')
      await view.locator('body').evaluate(() => location.reload())
      await expect(text).toHaveValue('')
      const opening = page.context().waitForEvent('page')
      await view.getByRole('link', { name: 'Order 7' }).click({ modifiers: ['ControlOrMeta'] })
      await expect(await opening).toHaveURL('/shop/orders/7')
      await (await opening).close()
      await push('/about')
      await expectAt('/about', 'Shop')
      if (router === 'hash') return

      for (const [route, tab] of [
        ['/help', 'Shop'],
        ['/stock', 'Stock'],
      ]) {
        await view.locator('body').evaluate((_, route) => void (location.href = route), route)
        await expectAt(route, tab)
      }
      await page.goBack()
      await expectAt('/help', 'Shop')
      await page.goBack()
      await expectAt('/about', 'Shop')
    })
    service.close()
  })
}

test('beside the frame on screen, the 15 that were used last stay alive', async ({
  page,
  shell,
  admin,
}) => {
  const service = await publishShop(admin)
  const node = { type: 'page', app: 'shop', page: 'main', path: '/shop/orders/:id', hidden: true }
  await admin.post('/menus', { ...node, key: 'shop-order', title: { en: 'Order' } })
  const view = frameOf(page)
  const text = view.getByRole('textbox', { name: 'Text' })

  await shell.signIn('admin', '/shop/orders/1')
  for (let id = 1; id <= 17; id++) {
    await expect(view.getByRole('heading')).toHaveText(`At /orders/${id}`)
    await text.evaluate((input: HTMLInputElement, id) => {
      input.value = 'kept'
      input.dispatchEvent(new Event('input'))
      history.pushState(null, '', `/orders/${id + 1}`)
    }, id)
  }
  await expect(shell.tabs).toHaveCount(19)
  await expect(page.locator('iframe')).toHaveCount(16)

  for (const [id, value] of [
    [3, 'kept'],
    [2, ''],
  ] as const) {
    await shell.tabs.nth(id).click()
    await expect(view.getByRole('heading')).toHaveText(`At /orders/${id}`)
    await expect(text).toHaveValue(value)
  }
  service.close()
})
