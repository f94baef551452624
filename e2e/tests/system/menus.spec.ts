import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { classicManifest } from '@portico/shared/contract'
import { writeHugeApp } from '../fixtures/writeHugeApp.ts'
import { expect, test } from '../fixtures/listPage.ts'

test.use({ ownPortal: { PORTICO_CLASSIC_APPS: 'true' } })
test.beforeEach(({ shell }) => shell.signIn('admin', '/system/menus'))

test('an admin adds a node of each type', async ({ shell, list, admin, complaints }) => {
  complaints.allow(/status of (40[09]|504).*\/api\/system\/menus/)
  await list.add()
  await list.fill({ 'Title in English': 'Tools', 'Title in Chinese': '工具' })
  await list.choose('Icon', 'tools')
  // The node is stored, but the reply is lost.
  await shell.page.route('**/api/system/menus', async (route) => {
    // The list may load at any time, as it follows changes.
    if (route.request().method() === 'GET') return route.fallback()
    await route.fulfill({ response: await route.fetch(), status: 504 })
  })
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toBeVisible()
  await shell.page.unrouteAll({ behavior: 'wait' })
  await list.save()
  expect((await admin.get('/menus?search=Tools')).total).toBe(1)

  await list.act('Tools', 'Add below')
  await list.fill({ 'Title in English': 'Drafts', Query: 'status=draft' })
  await list.choose('App', /^Business/)
  await list.choose('Page', /^News ?\/business\/news$/)
  await expect(list.field('Code')).toHaveValue('business:news:list')
  await list.tick('Keep alive')
  await list.submit()
  await expect(list.errorAt('Path')).toContainText('clashes with /business/news')
  await list.fill({ Path: '/login' })
  await list.submit()
  await expect(list.errorAt('Path')).toContainText('reserved for the portal')
  await list.fill({ Path: '/business/drafts' })
  await list.save()

  await list.act('Drafts', 'Add below')
  await list.fill({ 'Title in English': 'Approve', Code: 'news:ed' })
  await shell.page.getByRole('option', { name: 'business:news:edit' }).click()
  await shell.button('Add rule').click()
  await list.choose('Method of rule 1', 'POST')
  await list.fill({ 'Path of rule 1': '/news/:id/approval' })
  await list.submit()
  await list.answer('Cancel', 'its first API rule')
  await list.submit()
  await list.answer('Save', 'its first API rule')
  await expect(list.dialog).toBeHidden()
  await expect(list.row('Approve')).toBeVisible()

  await list.act('Tools', 'Add below')
  await list.tick('Frame')
  await list.fill({ 'Title in English': 'Status page', URL: 'https://example.com/status' })
  await list.submit()
  await expect(list.errorAt('URL')).toContainText('PORTICO_FRAME_ORIGINS')
  await list.fill({ URL: new URL('/healthz', shell.page.url()).href })
  await list.save()

  await list.act('Tools', 'Add below')
  await list.tick('Link')
  await list.fill({ 'Title in English': 'Handbook', URL: 'https://example.com/' })
  await list.tick('Everyone')
  await list.save()

  await list.act('Tools', 'Edit')
  await list.choose('Opens', /^Drafts/)
  await list.save()

  // Two admins' changes to a query are both kept.
  await list.act('Drafts', 'Edit')
  await list.fill({ Query: 'status=draft&mine=1' })
  await admin.patch('/menus/drafts', { query: { status: 'draft', theirs: '2' }, pinned: true })
  await list.submit()
  await expect(list.dialog.getByRole('alert')).toContainText('Pinned (now “on”)')
  await expect(list.field('Query')).toHaveValue('status=draft&theirs=2&mine=1')
  await list.save()

  expect((await admin.get('/menus')).items.filter((node) => !node.declared)).toMatchObject([
    { type: 'directory', title: { en: 'Tools', 'zh-CN': '工具' }, icon: 'tools', opens: 'drafts' },
    { type: 'page', parent: 'tools', page: 'news', query: { status: 'draft' }, keepAlive: true },
    {
      type: 'action',
      parent: 'drafts',
      code: 'business:news:edit',
      apiRules: [{ method: 'POST', path: '/news/:id/approval' }],
    },
    { type: 'frame', parent: 'tools' },
    { type: 'link', url: 'https://example.com/', everyone: true },
  ])
})

test('an admin folds, disables, searches and deletes nodes, and an edit stores only what changed', async ({
  shell,
  list,
  admin,
  complaints,
}) => {
  complaints.allow(/status of 409.*\/api\/system\/menus/)
  await shell.button('Inside News').click()
  await expect(list.row('Export')).toBeVisible()
  await shell.button('Inside Business').click()
  await expect(list.row('Export')).toHaveCount(0)

  await list.toggle('Departments')
  await list.answer('Cancel', 'Disable “Departments”?')
  expect(await admin.get('/menus/system.departments')).toMatchObject({ enabled: true })
  await list.toggle('Departments')
  await list.answer('Disable', /Departments, with its actions: \d/)
  await expect(shell.menuItem('Departments')).toHaveCount(0)
  await list.toggle('Menus')
  await expect(shell.page.locator('.el-message--error')).toBeVisible()
  expect(await admin.get('/menus/system.menus')).toMatchObject({ enabled: true })

  await list.search('product:cost')
  await expect(list.rows).toHaveText([/Business/, /Catalog/, /Products/, /See cost/])
  await expect(list.total).toHaveText('1 item')
  await expect(shell.button('Delete')).toHaveCount(0)

  await admin.post('/menus', { type: 'directory', title: { en: 'Spare' } })
  await list.search('spare')
  await list.remove('Spare')
  await expect(list.rows).toHaveCount(0)

  await shell.button('Reset').click()
  await list.act('Sessions', 'Edit')
  await list.fill({ 'Title in English': 'Online' })
  await list.save()
  await expect(shell.menuItem('Online')).toBeVisible()

  await list.act('Online', 'Edit')
  for (const flag of ['Hidden', 'Bare']) await list.tick(flag)
  await list.save()
  await expect(shell.menuItem('Online')).toHaveCount(0)
  const { edited } = await admin.get('/menus/system.sessions')
  expect(edited.toSorted()).toEqual(['bare', 'hidden', 'title'])

  await list.rows.filter({ hasText: 'Online' }).getByRole('button', { name: 'Edit' }).click()
  await expect(list.dialog.locator('label', { hasText: 'Everyone' })).toBeDisabled()
  for (const setting of ['Title', 'Hidden', 'Bare'])
    await shell.button(`Restore ${setting}`).click()
  await list.save()
  await expect(shell.menuItem('Sessions')).toBeVisible()
  expect((await admin.get('/menus/system.sessions')).edited).toEqual([])

  await list.act('Products', 'Edit')
  await list.tick('Pinned')
  await list.choose('Parent', 'System')
  await list.save()
  await expect(shell.tab('Products')).toBeVisible()
  expect(await admin.get('/menus/business.products')).toMatchObject({ parent: 'system' })

  await list.drag('Roles', 'before', 'Users')
  await expect(shell.menu.getByRole('link', { name: /^(Users|Roles)$/ })).toHaveText([
    'Roles',
    'Users',
  ])
})

test('an admin mends what releases got wrong, and every table fits 1280 px', async ({
  shell,
  list,
  page,
  portal,
  admin,
}, { outputDir }) => {
  async function publish(manifest: { entry: string; name: string; version: string }) {
    const folder = join(outputDir, manifest.name + manifest.version)
    await mkdir(folder, { recursive: true })
    await writeFile(join(folder, 'portico.json'), JSON.stringify(manifest))
    await writeFile(join(folder, manifest.entry), '')
    await portal.publish(folder)
  }
  const old = classicManifest({ name: 'old', version: '1', entry: 'index.html' })
  await publish(old)
  const path = '/warehouse/incoming-deliveries/:deliveryNumber/inspection'
  const warehouse = (version: string, code: string) => ({
    ...old,
    ...{ name: 'warehouse', format: 'module', entry: 'index.js', version },
    title: { en: 'Warehouse' },
    pages: [
      { ...old.pages[0], title: { en: 'Inspection of deliveries' }, path, code, hidden: true },
    ],
  })
  const apiRules = [{ method: 'GET', path: '/deliveries/:id' }]
  await publish(warehouse('1', 'warehouse:incomingDeliveryInspection:list'))
  await admin.patch('/menus/warehouse.main', { apiRules })
  await publish(warehouse('2', 'warehouse:incomingDeliveryInspection:view'))

  const warning = shell.main.getByRole('alert')
  await expect(warning).toContainText('GET /deliveries/:id')
  await warning.getByRole('button', { name: /^Give the rules/ }).click()
  await expect(warning).toHaveCount(0)
  expect(await admin.get('/menus/warehouse.main.2')).toMatchObject({ apiRules })

  await page.goto('/system/apps?app=old')
  await shell.button('Edit').click()
  await list.fill({ 'Title in English': 'Ledger' })
  await list.save()
  await expect(shell.menuItem('Ledger')).toBeVisible()

  await admin.post('/api-tokens', {
    name: 'Nightly synchronisation with the personnel system',
    days: 30,
  })
  const tables = ['menus?search=e', 'users', 'roles', 'departments', 'apps', 'apps?app=warehouse']
  for (const language of ['English', '简体中文']) {
    await shell.prefer(language)
    for (const table of [...tables, 'sessions', 'audit', 'api-tokens']) {
      await page.goto(`/system/${table}`)
      await expect(list.rows.first()).toBeVisible()
      const hidden = await shell.main
        .locator('.el-table .el-scrollbar__wrap')
        .evaluateAll((all) => Math.max(...all.map((one) => one.scrollWidth - one.clientWidth)))
      expect.soft(hidden, `${table} in ${language}`).toBe(0)
    }
  }
})

test('with 5,000 nodes, the menu and role editors draw only a few of them', async ({
  shell,
  list,
  page,
  portal,
  admin,
}, { outputDir }) => {
  await portal.publish(await writeHugeApp(outputDir))
  const expectBounded = async () => expect(await page.locator('*').count()).toBeLessThan(8000)

  await list.search('huge')
  await expect(list.total).toHaveText('5,001 items')
  await expect(list.rows).toHaveCount(100)
  await expectBounded()
  await page.locator('.el-pagination .btn-next').click()
  await expect(page.locator('tbody > tr').first()).toBeInViewport()
  await list.search('huge:p999:a3')
  await list.act('Action 999.3', 'Edit')
  await list.field('Parent').press('Enter')
  await expect(page.getByText(/Type to find \d+ more/)).toBeVisible()
  await expectBounded()
  await list.field('Parent').fill('Page 998')
  await page.getByRole('option', { name: 'Page 998' }).click()
  await list.save()
  await expect(list.rows).toHaveText([/Huge/, /Page 998/, /Action 999.3/])

  await shell.menuItem('Roles').click()
  await list.act('Viewer', 'Edit')
  await list.tick('Huge')
  await list.dialog.getByText('Adds 5,000 and removes 0.').click()
  await list.fill({ 'Find a title, path or code': 'huge' })
  await expect(list.dialog.locator('.grant-tree > li')).toHaveCount(50)
  await expectBounded()
  await list.save()
  expect((await admin.get('/roles/viewer')).nodes).toHaveLength(5001)
})
