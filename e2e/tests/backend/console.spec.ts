import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { listOf } from '../fixtures/listPage.ts'
import { expect, expectAccessible, siteIn, test } from './fixtures/test.ts'

/** A release that takes over the depot's suppliers. Nobody opens its page, so it has no code. */
async function firmsRelease(): Promise<string> {
  const folder = test.info().outputPath('firms')
  const title = { en: 'Firms' }
  const looks = { title, order: 0, hidden: false, keepAlive: false, bare: false, actions: [] }
  const pages = [{ ...looks, key: 'list', path: '/firms/list', replaces: '/stock/supplier' }]
  const release = { protocol: 1, name: 'firms', version: '1.0.0', entry: 'index.js', title }
  await mkdir(folder, { recursive: true })
  await writeFile(join(folder, 'index.js'), '')
  const manifest = { ...release, directories: [], pages, widgets: [] }
  await writeFile(join(folder, 'portico.json'), JSON.stringify(manifest))
  return folder
}

test('an admin looks after the back end’s people, apps and rights', async ({
  shell,
  page,
  portal,
  depot,
  anotherBrowser,
  complaints,
}) => {
  const list = listOf(page)
  const clerk = await anotherBrowser()
  depot.data.roles['clerk'].push('stock:supplier:list')
  await depot.signIn(clerk, 'clerk', '/depot/stock/part')
  await expect(siteIn(clerk).getByRole('row', { name: 'Gasket' })).toBeVisible()

  await test.step('someone who has signed in can be given a role, but no name or password', async () => {
    await shell.signIn('admin', '/system/users?search=clerk')
    await expect(list.row('clerk@depot')).toContainText('Back end')
    await list.row('clerk@depot').getByRole('button', { name: 'More' }).click()
    await expect(list.row('clerk@depot').getByText('Explain access')).toBeVisible()
    await expect(list.row('clerk@depot').getByText('Reset password')).toHaveCount(0)
    await page.keyboard.press('Escape')
    await list.act('clerk@depot', 'Edit')
    await expect(list.field('Name')).toBeDisabled()
    await list.choose('Roles', 'Editor')
    await expectAccessible(page)
    await list.save()
    await expect(clerk.menu.getByRole('button', { name: 'Business' })).toBeVisible()
  })

  await test.step('Explain says which side gives a right', async () => {
    await list.act('clerk@depot', 'Explain access')
    const about = shell.main.getByRole('textbox', { name: 'Page or code' })
    const there = page.getByRole('region', { name: 'At the back end' })
    await about.fill('/stock/part')
    await about.press('Enter')
    await expect(there).toContainText(/Allowed.*Stock › Parts.*menu at the back end has this/)
    await about.fill('business:news:list')
    await about.press('Enter')
    await expect(page.getByRole('region', { name: 'In the portal' })).toContainText(
      /Allowed.*Editor/,
    )
    await expect(there).toContainText('Not allowed')
    await expectAccessible(page)
    await page.goto('/system/explain?view=holders&code=stock:part:add')
    await list.tick('At the back end', shell.main)
    await expect(list.rows).toHaveText([/clerk@depot/])
  })

  await test.step('a marked app takes over a page, and its first release can go back', async () => {
    const checklist = page.getByRole('region', { name: 'Checklist' })
    await shell.menuItem('Apps').click()
    await list.add()
    await list.fill({ Name: 'firms' })
    await list.tick('Uses the back end')
    await expect(list.dialog.getByRole('alert')).toContainText('all that its users can')
    await list.save()
    await expect(checklist).toContainText(/go to the back end.*no live release.*portico publish/s)

    await portal.publish(await firmsRelease())
    await expect(clerk.menuItem('Suppliers')).toHaveAttribute('href', '/firms/list')
    await shell.button('Check again').click()
    await expect(list.row('1.0.0')).toContainText('/stock/supplier')
    await expectAccessible(page)
    await shell.button('Roll back').click()
    await list.dialog.getByRole('button', { name: 'Roll back' }).click()
    await expect(page.getByText('Back in the old front end: /stock/supplier')).toBeVisible()
    await expect(clerk.menuItem('Suppliers')).toHaveAttribute('href', '/depot/stock/supplier')
  })

  await test.step('Audit names an expiry, and a change of rights there', async () => {
    complaints.allow(/status of 401/)
    await depot.expireAt(clerk, '/stock/part/export')
    await siteIn(clerk).getByRole('button', { name: 'Export' }).click()
    await expect(clerk.page.getByLabel('Username')).toBeVisible()
    depot.data.roles['clerk'].pop()
    await depot.submitSignIn(clerk, 'clerk')
    await expect(clerk.menuItem('Parts')).toBeVisible()
    await expect(clerk.menuItem('Suppliers')).toHaveCount(0)

    await page.goto('/system/audit?search=clerk')
    await expect(list.row('Sign-in at the back end expired')).toBeVisible()
    await list.act('Rights at the back end changed', 'Details')
    await expect(list.dialog).toContainText(/Codes.*stock:supplier:list/)
  })
})
