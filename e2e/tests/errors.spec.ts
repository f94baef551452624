// A module app in the portal's page is tried in habits/checks/errors.ts.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { classicManifest, MANIFEST_FILE } from '@portico/shared/contract'
import { publishClassic } from './classic/fixtures/test.ts'
import { expect, expectAccessible, listOf, test } from './fixtures/listPage.ts'
import { frameOf } from './fixtures/placements.ts'
import { publishShop } from './fixtures/shop.ts'

test.use({ fixtureApps: true, ownPortal: { PORTICO_CLASSIC_APPS: 'true' } })

/** A classic app on one line, as a minifier leaves it. */
const TINY = `window.tiny={bootstrap:async()=>{},unmount:async()=>{},mount:async({container})=>{container.querySelector('button').onclick=()=>{throw new Error('Tiny <img src=x>')}}}`

function writeTiny(version: string): string {
  const folder = test.info().outputPath(`tiny-${version}`)
  const manifest = classicManifest({ name: 'tiny', version, entry: 'index.html' })
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, MANIFEST_FILE), JSON.stringify(manifest))
  writeFileSync(join(folder, 'index.html'), '<button>Go</button><script src="main.js"></script>')
  writeFileSync(join(folder, 'main.js'), TINY)
  return folder
}

test('errors of classic apps, isolated apps and sites reach the Apps page', async ({
  page,
  shell,
  admin,
  portal,
  complaints,
}) => {
  complaints.allow(
    /Failed to fetch|ERR_FAILED|The click failed|page<\/b> broke|Tiny|frame has logged/,
  )
  await publishClassic(portal, 'ledger')
  await portal.publish(writeTiny('1'))
  await admin.patch('/apps/lab', { isolated: true })
  const service = await publishShop(admin)
  await page.route(/\/(balance|hello)$/, (route) => route.abort())
  const [frame, told] = [frameOf(page), page.locator('.el-message')]
  async function expectErrors(app: string, expected: object[]) {
    const [{ version }] = (await admin.get(`/apps/${app}/releases`)).items
    const read = async () => (await admin.get(`/apps/${app}/releases/${version}/errors`)).items
    await expect.poll(read).toMatchObject(expected)
  }
  const lostIn = (file: RegExp) => ({
    message: 'TypeError: Failed to fetch',
    stack: expect.stringMatching(file),
  })

  await test.step('Vue 2 in a classic app', async () => {
    await shell.signIn('admin', '/ledger')
    await shell.button('Fetch the balance').click()
    await expect(told).toContainText('Something went wrong in Ledger.')
    await expectErrors('ledger', [lostIn(/\(\/apps\/ledger\/1\.0\.0\/main\.js:/)])
  })

  await test.step('the same app on an origin of its own', async () => {
    await publishClassic(portal, 'ledger', { name: 'apart' })
    await admin.patch('/apps/apart', { isolated: true })
    await page.goto('/apart')
    await frame.getByRole('button', { name: 'Fetch the balance' }).click()
    await expect(told).toContainText('Something went wrong in Apart.')
    await expectErrors('apart', [lostIn(/\(\/apps\/apart\/1\.0\.0\/main\.js:/)])
  })

  await test.step('Vue 3 in a site', async () => {
    await page.goto('/shop')
    await frame.getByRole('link', { name: 'Call', exact: true }).click()
    await expect(told).toContainText('Something went wrong in Shop.')
    await expectErrors('shop', [lostIn(/\(\/main\.js:/)])
  })

  await test.step('an isolated app, whose broken page speaks for itself', async () => {
    await page.goto('/lab/crash')
    await frame.getByRole('button', { name: 'Fail a click' }).click()
    await expect(told).toContainText('Something went wrong in Lab.')
    await frame.getByRole('button', { name: 'Fail to render' }).click()
    await expectErrors('lab', [
      { message: 'Error: The <b>page</b> broke.' },
      { message: 'Error: The click failed.' },
    ])
  })

  await test.step('a loop counts ten times, at the true column', async () => {
    await page.goto('/tiny')
    await shell.button('Go').click({ clickCount: 15 })
    const place = `/apps/tiny/1/main.js:1:${TINY.indexOf('new Error') + 1}`
    await expectErrors('tiny', [{ count: 10, stack: expect.stringContaining(place) }])
  })

  await test.step('each release has its rate, and its errors as text', async () => {
    await portal.publish(writeTiny('2'))
    await page.reload()
    await expect(shell.button('Go')).toBeVisible()
    const opens = async () => (await admin.get('/apps/tiny/releases')).items[0].opens
    await expect.poll(opens).toBe(1)
    const data = { version: '2', kind: 'status', message: '404' }
    await page.request.post('/api/load-failures/tiny', { data })
    await page.goto('/system/apps?app=tiny')
    const list = listOf(page)
    await expect(list.row('2')).toContainText(/None ?0 in 1 open/)
    await list.act('1', '1,000 per 100 opens')
    await expect(list.dialog).toContainText(/Error: Tiny <img src=x> ?10 times · 1 user/)
    await expect(list.dialog).toContainText('/apps/tiny/1/main.js:1:')
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await list.act('2', '1 report')
    await expect(list.dialog).toContainText(/refused or missing ?1 time · 1 user.*HTTP 404/)
  })
  await service.close()
})
