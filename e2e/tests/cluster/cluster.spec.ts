import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { globSync, readFileSync, statSync } from 'node:fs'
import { get } from 'node:https'
import { join } from 'node:path'
import { ECHO, pingSocket, startService } from '../../support/startService.ts'
import { PASSWORD } from '../../support/test.ts'
import { publishShop, useBusiness, useShop } from '../fixtures/shop.ts'
import { archiveOf, writeBuild } from './fixtures/builds.ts'
import { expect, NEEDS_CLUSTER, test } from './fixtures/test.ts'

// One after another, as a second worker would start a second cluster.
test.describe.configure({ mode: 'default' })
test.use({ hasNotices: true })

test(
  'the main trip, through nginx and two replicas',
  NEEDS_CLUSTER,
  async ({ cluster, shell, page, admin, request }) => {
    const user = await admin.addUser(['business.news'])
    await page.goto('/business/news')
    await shell.submitSignIn(user.username)
    await expect(shell.main.getByRole('row').nth(20)).toBeVisible()
    const protocol = () => performance.getEntriesByType('navigation')[0].toJSON().nextHopProtocol
    expect(await page.evaluate(protocol)).toBe('h2')
    for (const cookie of await page.context().cookies()) expect(cookie.secure).toBe(true)

    await user.grant([
      'business.news',
      'business.news.edit',
      'business.news.export',
      'business.products',
    ])
    await expect(shell.button('Export')).toBeVisible()
    await expect(shell.menu.getByRole('link', { name: /^News \(\d+\)$/ })).toBeVisible()
    await page.getByRole('button', { name: /^Notices/ }).click()
    await expect(
      await request.post('/api/apps/business/news', { data: { title: 'Live' } }),
    ).toBeOK()
    await expect(page.getByText('A draft waits for review: Live')).toBeVisible()
    await shell.menuItem('Products').click()
    await expect(page.getByRole('columnheader', { name: 'SKU' })).toBeVisible()
    await user.grant(['business.news'])
    await expect(page.getByRole('alert')).toContainText('“Products” was closed')
    await shell.signOut()
    await expect(page.getByLabel('Username')).toBeVisible()

    const log = readFileSync(join(cluster.folder, 'portico.log'), 'utf8')
    for (const { url } of cluster.replicas)
      expect(log).toContain(`"replica":"${new URL(url).host}"`)
    const cached = globSync(join(cluster.folder, 'cache/**'))
      .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
      .map(
        (file) => /KEY: http:\/\/portico(\/[^/]*\/[^/]*)/.exec(readFileSync(file, 'latin1'))?.[1],
      )
    expect(new Set(cached)).toEqual(new Set(['/_/assets']))
  },
)

test(
  'what nginx caches, hides, limits and passes on',
  NEEDS_CLUSTER,
  async ({ cluster, request, admin }) => {
    const html = await request.get('/business/news?code=a-secret')
    expect(html.headers()['cache-control']).toBe('no-store')
    const asset = await request.get(/\/_\/assets\/[\w.-]+/.exec(await html.text())[0])
    expect(asset.headers()['cache-control']).toBe('public, max-age=31536000, immutable')
    for (const path of ['/_/assets/missing-0000.js', '/metrics', '/%6detrics']) {
      expect((await request.get(path)).status(), path).toBe(404)
    }
    await expect(await request.get(`${cluster.replicas[0].url}/metrics`)).toBeOK()

    const log = readFileSync(join(cluster.folder, 'portico.log'), 'utf8')
    expect(log).toContain(`"requestId":"${html.headers()['x-request-id']}"`)
    expect(log).not.toContain('a-secret')

    const headers = { 'x-forwarded-for': '192.0.2.1' }
    await request.post('/api/session', { headers, data: { username: 'admin', password: PASSWORD } })
    const [signIn] = (await admin.get('/audit?action=session.signIn')).items
    expect(signIn.address).toBe('127.0.0.1')

    const large = randomBytes(3 * 1024 * 1024)
    const refused = await request.post('/api/session', { data: large })
    expect(await refused.json()).toMatchObject({
      status: 413,
      detail: expect.stringContaining('proxy'),
    })
    await admin.post('/apps', { name: 'large' })
    const build = writeBuild(cluster.folder, 'large', { 'large.png': large })
    expect(await admin.post('/apps/large/releases', archiveOf(build))).toMatchObject({
      state: 'live',
    })

    const link = 'x'.repeat(8000)
    const service = await startService((_, reply) => reply.setHeader('link', link).end())
    await admin.patch('/apps/large', { apiUrl: service.url })
    expect((await request.get('/api/apps/large/rows')).headers()['link']).toBe(link)
    service.close()
  },
)

test(
  'streams and WebSockets pass nginx, beside more open browsers than a stock one holds',
  NEEDS_CLUSTER,
  async ({ cluster, admin, shell, page }) => {
    const service = await startService((_, reply) => reply.write('{"row":1}\n'))
    await admin.post('/apps', { name: 'feed', apiUrl: service.url })
    await admin.post('/apps/feed/releases', archiveOf(writeBuild(cluster.folder, 'feed')))
    const user = await admin.addUser(['feed.home'])
    await shell.signIn(user.username, '/')
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`)
    const ca = readFileSync(join(cluster.folder, 'fullchain.pem'))
    async function open(path: string) {
      const [reply] = await once(get(cluster.url + path, { ca, headers: { cookie } }), 'response')
      expect(reply.statusCode).toBe(200)
      await once(reply, 'data')
      return reply
    }

    const browsers = await Promise.all(Array.from({ length: 400 }, () => open('/api/events')))
    expect(await pingSocket(page, 'feed')).toBe(ECHO)
    for (const browser of browsers) browser.destroy()

    const rows = await open('/api/apps/feed/rows')
    await Promise.all([once(rows, 'error'), user.grant([])])
    service.close()
  },
)

test(
  'an app in a plain folder is served only to its holders, and its maps to nobody',
  NEEDS_CLUSTER,
  async ({ cluster, admin, page }) => {
    const maps = ['index.js.map', 'index.js.MAP', 'index.js.map.gz']
    const files = Object.fromEntries(maps.map((name) => [name, Buffer.from('{}')]))
    const build = writeBuild(cluster.folder, 'reports', files)
    const entryUrl = `${cluster.url}/_/hosted/reports/`
    await cluster.nginx.hostApp(build, ['127.0.0.1', '127.0.0.2'])
    await admin.post('/apps', { name: 'reports', entryUrl, format: 'module' })
    // This test shares its address with the replicas, so from here on that address is not theirs.
    await cluster.nginx.hostApp(build, ['127.0.0.2', '127.0.0.3'])

    const load = (file = 'index.js') => page.request.get(entryUrl + file, { maxRetries: 1 })
    expect((await load()).status()).toBe(401)
    const { username, grant } = await admin.addUser(['reports.home'])
    await page.request.post('/api/session', { data: { username, password: PASSWORD } })
    const allowed = await load()
    expect(await allowed.text()).toBe('export {}')
    expect(allowed.headers()['cache-control']).toBe('private, no-cache')
    for (const file of ['missing.js', ...maps, 'index.js.%6Dap']) {
      expect((await load(file)).status(), file).toBe(404)
    }
    for (const [site, destination, status] of [
      ['same-origin', 'script', 200],
      ['same-site', 'script', 403],
      ['same-site', 'iframe', 403],
      ['same-site', 'document', 200],
    ] as const) {
      const headers = { 'sec-fetch-site': site, 'sec-fetch-dest': destination }
      const reply = await page.request.get(`${entryUrl}index.js`, { headers, maxRetries: 1 })
      expect(reply.status(), `${site} ${destination}`).toBe(status)
    }
    await grant([])
    expect((await load()).status()).toBe(403)
  },
)

test(
  'isolated apps run on a subdomain, on another domain and on a second port',
  NEEDS_CLUSTER,
  async ({ cluster, namedUrl, admin, shell, page, request, complaints }) => {
    complaints.allow(/^Request to https:\/\/[a-z.]+\.test:/)
    const { port } = new URL(namedUrl)
    const subdomain = `https://shop.apps.portal.test:${port}`
    const elsewhere = `https://shop.elsewhere.test:${port}`
    const secondPort = `https://portal.test:${cluster.nginx.secondPort}`
    const service = await publishShop(admin)
    const devTools = await page.context().newCDPSession(page)
    await devTools.send('Network.enable')
    await devTools.send('Network.setCookieControls', { enableThirdPartyCookieRestriction: true })
    await page.goto(namedUrl)
    await shell.submitSignIn('admin')
    await expect(shell.menu).toBeVisible()

    await test.step('a subdomain', async () => {
      await useShop(page, namedUrl, subdomain)
    })

    await test.step('another domain, with third-party cookies blocked', async () => {
      await admin.patch('/apps/shop', { origin: elsewhere })
      const frame = await useShop(page, namedUrl, elsewhere)
      const kept = await frame.evaluate(() => {
        // Past the frame's own setter, which partitions each cookie.
        const { set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
        set.call(document, 'third-party=1; SameSite=None; Secure')
        document.cookie = 'own=1'
        return document.cookie
      })
      expect(kept).toBe('visited=yes; own=1')

      const origin = elsewhere.replace('shop', 'business')
      await admin.patch('/apps/business', { isolated: true, origin })
      await useBusiness(page, namedUrl, origin)
      await page.goto('about:blank')
      await admin.patch('/apps/business', { isolated: false, origin: null })
    })

    await test.step('a second port', async () => {
      await admin.patch('/apps/shop', { origin: secondPort })
      await useShop(page, namedUrl, secondPort)
    })

    await test.step('nothing of the portal answers where apps do', async () => {
      const second = `https://127.0.0.1:${cluster.nginx.secondPort}`
      for (const [url, host] of [
        [second, new URL(namedUrl).host],
        [cluster.url, 'nobody.elsewhere.test'],
        [cluster.url, 'shop.apps.portal.test:1'],
      ]) {
        for (const path of ['/metrics', '/api/portal', '/_/hosted/reports/index.js']) {
          const reply = await request.get(url + path, { headers: { host } })
          expect(await reply.json(), host + path).toMatchObject({ status: 404 })
        }
      }
    })
    service.close()
  },
)
