import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { mkdir, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../../../program/launch/places.js'
import { reservePort } from '../../../scripts/programs/reservePort.ts'
import { expect, expectAccessible, test } from '../fixtures/listPage.ts'

/** Its route comes after a `#`, which it does not write by itself. */
const SITE = `<!doctype html><title>Old</title><nav>Its own menu</nav><h1></h1>
<script>document.querySelector('h1').append('At ' + location.hash)</script>`

test.use({ ownPortal: {} })

test('the checklist leads a platform engineer from registering a site to its users', async ({
  shell,
  list,
  page,
  admin,
  anotherBrowser,
  complaints,
}) => {
  // It holds the port that the site is given at first, so the portal logs EADDRINUSE.
  const other = createServer((_, response) => response.end('Another server'))
  await once(other.listen(0, '127.0.0.1').unref(), 'listening')
  const taken = `http://127.0.0.1:${(other.address() as AddressInfo).port}`
  // Another site than 127.0.0.1, on plain http.
  const foreign = `http://localhost:${await reservePort()}`
  complaints.allow(/status of 400.*\/api\/system\/apps$/, /frame-src/)
  complaints.allow(new RegExp(`^Request to (${taken}|${foreign})/_/check`))
  const checklist = page.getByRole('region', { name: 'Checklist' })
  const toDo = checklist.getByRole('listitem').filter({ has: page.getByLabel('To do') })

  async function moveTo(origin: string) {
    await shell.button('Change isolation').click()
    await expect(list.dialog.getByRole('radio', { name: 'Trusted' })).toBeDisabled()
    await list.fill({ Origin: origin })
    await list.save()
  }

  await shell.signIn('admin', '/system/apps')
  await shell.button('Register app').click()
  await list.tick('Site, on this portal')
  await list.fill({ Name: 'old', Origin: `${taken}/old`, 'API path': 'prod-api' })
  await list.dialog.getByLabel('CSS').fill('nav { display: none }')
  await list.submit()
  await expect(list.errorAt('Origin')).toContainText('no path')
  await expect(list.errorAt('API path')).toContainText('such as /prod-api')
  await list.fill({ Origin: taken, 'API path': '/prod-api' })
  await expectAccessible(page)
  await list.save()

  await expect(toDo).toContainText([/not reach this portal/, /lead nowhere/, /no live release/])
  other.close()
  await shell.button('Add a deploy token').click()
  await list.fill({ Name: 'CI' })
  await list.save()
  await expectAccessible(page)

  const cwd = test.info().outputPath('project')
  await mkdir(join(cwd, 'dist'), { recursive: true })
  await writeFile(join(cwd, 'dist/index.html'), SITE)
  const token = await checklist.getByRole('textbox').inputValue()
  const commands = (await checklist.locator('pre').innerText())
    .replace('<the token>', token)
    .replace(/^portico/m, `"${process.execPath}" "${join(root, 'cli/src/main.ts')}"`)
  await promisify(execFile)('sh', ['-c', commands], { cwd })
  await shell.button('Check again').click()
  await expect(toDo.last()).toContainText(/Nobody but admins.*A site starts with/)

  await moveTo(foreign)
  await shell.button('Reload the portal').click()
  await expect(toDo.first()).toContainText('keeps no cookie')
  await moveTo('')
  await expect(checklist).toContainText('keeps its cookie')
  await shell.button('Edit').click()
  await list.fill({ 'API address': 'http://127.0.0.1:1' })
  await list.tick('Its routes come after a #')
  await list.save()
  expect(await admin.get('/apps/old')).toMatchObject({ hashRouter: true, apiPath: '/prod-api' })

  await shell.menuItem('Menus').click()
  await list.add()
  await list.tick('Page')
  await list.choose('App', /^old/)
  await list.choose('Page', /^old/)
  await list.fill({ 'Title in English': 'Orders', Path: '/old/orders' })
  await list.save()
  const { items } = await admin.get('/options/nodes')
  const { key } = items.find(({ path }: { path: string }) => path === '/old/orders')
  const { username } = await admin.addUser([key])
  await page.goto('/system/apps?app=old')
  await expect(checklist.getByLabel('Done')).toHaveCount(5)

  const user = await anotherBrowser()
  await user.signIn(username, '/old/orders')
  const site = user.page.frameLocator('iframe')
  await expect(site.getByRole('heading')).toHaveText('At #/orders')
  await expect(site.getByText('Its own menu')).toBeHidden()
})

test('the checklist says that an app has lost its origin, or is off', async ({
  shell,
  admin,
  portal,
}) => {
  await admin.patch('/apps/business', { isolated: true, enabled: false })
  await portal.stop()
  // The demo gives apps no origins of its own once it has a public URL.
  await portal.resume({ PORTICO_PUBLIC_URL: portal.url })
  await shell.signIn('admin', '/system/apps?app=business')
  const toDo = shell.main.getByRole('listitem').filter({ has: shell.page.getByLabel('To do') })
  await expect(toDo).toContainText([/has no origin.*PORTICO_APP_URL/, /is switched off/])
})

test('whoever edits apps can isolate one, and only an admin who agrees can trust it again', async ({
  shell,
  list,
  page,
  admin,
  complaints,
}) => {
  complaints.allow(/status of 400.*\/apps\/business$/)
  const { username } = await admin.addUser(['system.apps', 'system.apps.edit', 'business.news'])
  await shell.signIn(username, '/business/news')
  await expect(list.rows).toHaveCount(20)
  await shell.open('Apps')
  await expect(list.row('business')).toContainText('Trusted')
  await expect(shell.main).toContainText('deploy token, can do all that its users can')
  await list.row('business').getByRole('link').click()
  await shell.button('Change isolation').click()
  await list.tick('Isolated')
  await expect(list.dialog.getByRole('alert')).toContainText('It loses other apps’ APIs')
  await list.save()
  // This window has run its code.
  const offer = page.getByRole('status').filter({ hasText: 'has been isolated' })
  await Promise.all([page.waitForEvent('load'), offer.getByRole('button').click()])
  await expect(shell.main.getByLabel('Done')).toHaveCount(4)
  await expect(offer).toBeHidden()
  await shell.button('Change isolation').click()
  await expect(list.dialog).toContainText('Only an admin can switch isolation off')
  await expect(list.dialog.getByRole('radio', { name: 'Trusted' })).toBeDisabled()
  await expect(list.field('Origin')).toBeDisabled()
  await page.keyboard.press('Escape')

  await shell.signIn('admin', '/system/apps')
  await expect(list.row('business')).toContainText('Isolated')
  await list.row('business').getByRole('link').click()
  await shell.button('Change isolation').click()
  await list.fill({ Origin: 'https://business.example.com' })
  await list.submit()
  await expect(list.errorAt('Origin')).toContainText('Set PORTICO_PUBLIC_URL first')
  await list.fill({ Origin: '' })
  await list.tick('Trusted')
  await expect(list.dialog).toContainText('could take over the portal')
  await list.submit()
  await expect(list.errorAt('I trust its team as I would an admin')).toBeVisible()
  await expectAccessible(page)
  await list.tick('I trust its team as I would an admin')
  await list.save()
  expect(await admin.get('/apps/business')).toMatchObject({ isolated: false })

  await shell.menuItem('Audit').click()
  await expect(list.rows.first()).toContainText('Isolated')
})
