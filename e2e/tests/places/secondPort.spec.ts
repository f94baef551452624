import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { DEMO_BUILDS } from '../../support/projects.ts'
import { startPortal } from '../../support/startPortal.ts'
import { test as base, expect } from '../../support/test.ts'
import { publishShop, useBusiness, useShop } from '../fixtures/shop.ts'

/** Browsers do not count this name as a secure context. */
const at = (port: number | string): string => `http://portal.test:${port}`

const test = base.extend({
  async portal({ ownPortal }, use) {
    const port = String(await reservePort())
    const portal = await startPortal(DEMO_BUILDS, {
      ...ownPortal,
      PORTICO_PORT: port,
      PORTICO_PUBLIC_URL: at(port),
    })
    await use(portal)
    await portal.close()
  },
})

test('apps run on second ports over plain http', async ({
  portal,
  admin,
  page,
  shell,
  request,
  complaints,
}) => {
  complaints.allow(/^Request to http:\/\/portal\.test:/)
  const url = at(new URL(portal.url).port)
  const [ofBusiness, ofShop] = [await reservePort(), await reservePort()]
  await admin.patch('/apps/business', { isolated: true, origin: at(ofBusiness) })
  const service = await publishShop(admin, at(ofShop))

  await page.goto(url)
  await shell.submitSignIn('admin')
  await expect(shell.menu).toBeVisible()
  await useBusiness(page, url, at(ofBusiness))
  const frame = await useShop(page, url, at(ofShop))
  expect(await frame.evaluate(() => isSecureContext)).toBe(false)

  // The browser sends the portal's cookie to every port. It counts on none but the portal's.
  const cookies = await page.context().cookies(url)
  const cookie = cookies
    .filter(({ name }) => !name.includes('shop'))
    .map(({ name, value }) => `${name}=${value}`)
    .join('; ')
  const statusOf = async (path: string, host: string) =>
    (await request.get(`http://127.0.0.1:${ofShop}${path}`, { headers: { cookie, host } })).status()
  expect(await statusOf('/prod-api/rows', `portal.test:${ofShop}`)).toBe(401)
  expect(await statusOf('/api/session', new URL(url).host)).toBe(404)
  service.close()
})
