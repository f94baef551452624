import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { cp, readFile, writeFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { distOf } from '../../../scripts/build/buildChanged.ts'
import { expect, expectAccessible, test } from '../fixtures/listPage.ts'

const LAB = distOf('e2e/apps/lab')
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css' }

test.use({ ownPortal: {} })

/** The lab's build under another version. The second has lost a page. */
async function packLab(version: string): Promise<Buffer> {
  const folder = test.info().outputPath(version)
  await cp(LAB, folder, { recursive: true })
  const manifest = JSON.parse(await readFile(join(LAB, 'portico.json'), 'utf8'))
  const pages = manifest.pages.filter(
    ({ key }: { key: string }) => version === '1' || key !== 'assets',
  )
  await writeFile(join(folder, 'portico.json'), JSON.stringify({ ...manifest, version, pages }))
  return execFileSync('tar', ['-czf', '-', '-C', folder, '.'])
}

test('a platform engineer sets up an app, stages a release and rolls it back', async ({
  shell,
  list,
  page,
  admin,
  playwright,
  baseURL,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/apps\/lab($|\/rollback|\/releases)/)
  await shell.signIn('admin', '/system/apps')
  await list.add()
  await list.fill({ Name: 'lab' })
  await list.save()
  await expect(shell.main.getByText('No release yet')).toBeVisible()
  await shell.button('Add token').click()
  await list.fill({ Name: 'CI' })
  await list.save()

  const token = await shell.main.getByRole('textbox').inputValue()
  const extraHTTPHeaders = { authorization: `Bearer ${token}`, 'content-type': 'application/gzip' }
  const ci = await playwright.request.newContext({ baseURL, extraHTTPHeaders })
  const releases = '/api/system/apps/lab/releases'
  await expect(await ci.post(releases, { data: await packLab('1') })).toBeOK()
  await expect(await ci.post(`${releases}?hold=true`, { data: await packLab('2') })).toBeOK()
  await admin.patch('/roles/viewer', { nodes: ['lab.assets'] })
  const data = { version: '1', kind: 'crash', message: '<b>Boom</b>' }
  await expect(await page.request.post('/api/load-failures/lab', { data })).toBeOK()
  await shell.button('Refresh').click()

  await list.act('2', 'Promote')
  await list.tick('Some users first')
  await list.choose('Roles', 'Editor')
  await list.fill({ 'Percentage of users': '10' })
  await list.submit()
  await list.answer('Promote 2', /Assets: \d+ people.*whether or not the rollout reaches them/s)
  await expect(list.dialog).toBeHidden()
  await expect(list.row('2')).toContainText('Rolling out Editor, 10% of users')
  await expect(
    shell.main.getByText('Roles that lose something: Viewer', { exact: true }),
  ).toBeVisible()
  await expectAccessible(page)

  await list.act('2', 'Promote')
  await list.tick('Everyone')
  await expect(await ci.post(`${releases}?percent=5`, { data: await packLab('3') })).toBeOK()
  await list.submit()
  await list.answer('Promote 2', 'Assets')
  await expect(list.dialog.getByRole('alert')).toContainText('Live now: 1. Rolling out: 3.')
  await expect(list.dialog).toContainText('Saving ends the rollout of 3.')
  await list.submit()
  await list.agree('Promote 2', 'Assets')
  await expect(list.row('2')).toContainText('Live')

  // A release behind the question would turn its answer into another.
  await shell.button('Roll back').click()
  await expect(list.dialog).toContainText('Put everyone on 1?')
  await expect(await ci.post(releases, { data: await packLab('4') })).toBeOK()
  await list.dialog.getByRole('button', { name: 'Roll back' }).click()
  await expect(list.toast('Nothing was done')).toContainText('Live now: 4.')
  await expect(list.row('4')).toContainText('Live')
  await admin.post('/apps/lab/rollback', {})
  await expect(list.row('2')).toContainText('Live')
  await shell.button('Roll back').click()
  await list.dialog.getByRole('button', { name: 'Roll back' }).click()
  await expect(list.row('1')).toContainText('Live')
  await expect(list.dialog).toBeHidden()

  await list.act('1', '1 report')
  await expect(list.dialog).toContainText('<b>Boom</b>')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(list.dialog).toBeHidden()

  await shell.button('Edit').click()
  await list.fill({ 'API address': 'http://127.0.0.1:1/v1', 'Code prefixes': 'old, older' })
  await list.tick('May look up users and departments')
  await list.dialog.getByLabel('Props').fill('{region}')
  await list.submit()
  await expect(list.errorAt('Props')).toContainText('JSON object')
  await list.dialog.getByLabel('Props').fill('{"region": "north"}')
  await admin.patch('/apps/lab', { props: { unit: 'kg' } })
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toContainText(/Someone else.*Props/)
  await list.save()
  expect(await admin.get('/apps/lab')).toMatchObject({
    apiUrl: 'http://127.0.0.1:1/v1',
    prefixes: ['old', 'older'],
    props: { region: 'north', unit: 'kg' },
    lookups: true,
  })

  await list.act('CI', 'Revoke')
  await list.dialog.getByRole('button', { name: 'Revoke' }).click()
  await expect(list.row('CI')).toHaveCount(0)
  expect((await ci.get(releases)).status()).toBe(401)
  await ci.dispose()

  await shell.button('All apps').click()
  await expect(shell.menu).toContainText('Lab')
  await list.toggle('Lab')
  await list.answer('Disable', /takes something from \d+ people/)
  await expect(shell.menu).not.toContainText('Lab')

  await page.setViewportSize({ width: 375, height: 740 })
  await shell.prefer('Dark', '简体中文')
  await expectAccessible(page)
  await shell.main.getByRole('link', { name: /Lab/ }).click()
  await expect(list.row('1')).toContainText('线上')
  await expectAccessible(page)
  await expect(
    shell.main.getByRole('region', { name: '版本' }).getByRole('columnheader'),
  ).toHaveText(['版本号', '状态', '操作'])
  await list.act('1', '加载失败')
  await expect(list.dialog).toContainText('<b>Boom</b>')
})

test('an app on another origin is registered, granted and opened', async ({
  shell,
  list,
  page,
  admin,
  anotherBrowser,
  complaints,
}) => {
  let cors = {}
  const host = createServer(async ({ url = '' }, response) => {
    const content = await readFile(join(LAB, url)).catch(() => undefined)
    const type = TYPES[extname(url)] ?? 'application/octet-stream'
    response.writeHead(content ? 200 : 404, { ...cors, 'content-type': type }).end(content)
  })
  await once(host.listen(0, '127.0.0.1').unref(), 'listening')
  const origin = `http://127.0.0.1:${(host.address() as AddressInfo).port}`
  complaints.allow(/status of 400.*\/api\/system\/apps/, new RegExp(`^Request to ${origin}/`))

  await shell.signIn('admin', '/system/menus')
  await shell.button('Register app').click()
  await expect(list.dialog).toContainText('no file gate or rollback')
  await list.fill({ Name: 'lab', 'Entry URL': origin })
  await list.submit()
  await expect(list.errorAt('Entry URL')).toContainText('Access-Control-Allow-Origin')

  cors = { 'access-control-allow-origin': '*' }
  await list.fill({ 'Entry URL': `${origin}/` })
  await shell.button('Check and preview nodes').click()
  await expect(list.dialog).toContainText('/lab/assets')
  await expectAccessible(page)
  await list.save()

  const { username } = await admin.addUser(['lab.assets'])
  const user = await anotherBrowser()
  await user.signIn(username, '/lab/assets')
  await expect(user.page.getByText('Backdrop', { exact: true })).toHaveCSS('letter-spacing', '3px')

  await shell.menuItem('Apps').click()
  await shell.main.getByRole('link', { name: /Lab/ }).click()
  await shell.button('Read again').click()
  await list.save()
  await expect(shell.main.getByText('It has the same pages and codes.')).toBeVisible()
  await expect(shell.button('Roll back')).toHaveCount(0)
  host.close()
})
