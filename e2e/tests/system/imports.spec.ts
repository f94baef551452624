import { readFile } from 'node:fs/promises'
import type { Locator, Page } from '@playwright/test'
import { asksBeforeReload } from '../../support/shell.ts'
import { expect, expectAccessible, test, unique } from '../fixtures/listPage.ts'

async function choose(dialog: Locator, name: string, content: string | Buffer) {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) }
  await dialog.locator('input[type=file]').setInputFiles(file)
}

async function download(page: Page, control: Locator): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()])
  return readFile(await file.path())
}

test.use({ ownPortal: {} })

test('an admin imports users, who activate their accounts, and exports them again', async ({
  shell,
  list,
  page,
  complaints,
}) => {
  complaints.allow(/status of 404.*activation/)
  const { dialog } = list
  const run = dialog.getByRole('button', { name: 'Import', exact: true })
  await shell.signIn('admin', '/system/users?search=intern')
  await shell.button('Import').click()
  const template = await download(page, dialog.getByRole('link', { name: 'CSV file' }))
  const file = (email: string) =>
    `${template}intern1,=Intern 一,${email},0100,Finance / Payroll,Viewer\nintern2,Intern 2`

  await choose(dialog, 'interns.csv', file('nope'))
  await expect(dialog.getByRole('row')).toHaveText([
    /Row/,
    /2\s*email\s*This is not an email address/,
    /2\s*department\s*There is no department/,
  ])
  await expect(run).toBeDisabled()
  await expectAccessible(page)

  await list.tick('Create missing departments')
  await choose(dialog, 'interns.csv', file('one@example.com'))
  await expect(dialog.getByRole('row')).toHaveText([/Row/, /0100.*Payroll.*Viewer.*New/, /intern2/])
  await run.click()
  await shell.button('Close').click()
  await expect(page.getByText('You have not downloaded the activation links')).toBeVisible()
  await shell.button('Cancel').click()
  expect(await asksBeforeReload(page)).toBe(true)
  const links = String(await download(page, shell.button('Download 2 activation links')))
  expect(await asksBeforeReload(page)).toBe(false)
  expect(links).toContain(`"intern1","'=Intern 一","one@example.com","http`)
  await shell.button('Close').click()
  await expect(list.rows).toHaveCount(2)

  await shell.button('Export').click()
  const workbook = await download(page, dialog.getByRole('link', { name: 'Export Excel' }))
  await expect(dialog).toBeHidden()
  await shell.button('Import').click()
  await choose(dialog, 'users.xlsx', workbook)
  await expect(dialog.getByRole('status')).toHaveText('2 unchanged')
  const table = 'user_name,nick_name,phonenumber,status,del_flag\n'
  await choose(dialog, 'sys_user.csv', `${table}intern1,One,0200,1,0\nleft,Left,,0,2`)
  await list.tick('Update existing users')
  await expect(dialog).toContainText(/RuoYi.*1 row is marked as deleted.*phone: 0100 → 0200/s)
  await run.click()
  await expect(dialog.last()).toContainText('1 user will be disabled and signed out.')
  await expect(dialog.last().getByRole('button', { name: 'Cancel' })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(dialog).toHaveCount(1)
  await shell.button('Cancel').click()

  await shell.button('Export').click()
  await shell.button('New activation links').click()
  await expect(page.getByText('The earlier links of 2 users stop working.')).toBeVisible()
  const renewed = String(await download(page, shell.button('Make 2 links')))
  const [oldLink = '', link = ''] = [links, renewed].map((csv) => /http[^"]+/.exec(csv)?.[0])
  await shell.button('Close').click()

  // This leaves the link of intern1 alone.
  await list.chooseOnPage('Activation', 'Not activated')
  await list.row('intern2').locator('.el-checkbox').click()
  await shell.button('New activation links').click()
  await shell.button('Make the link').click()
  await expect(dialog).toContainText('Send this link to Intern 2')
  await shell.button('I have saved it').click()

  await shell.signOut()
  await page.goto(oldLink)
  await expect(page.getByRole('heading')).toHaveText('This link no longer works')
  await expect(page.getByText('A newer link has replaced this one.')).toBeVisible()
  await page.goto(link)
  const password = unique('chosen by me')
  await expect(page.getByText('Your username is intern1.')).toBeVisible()
  await expect(page.getByLabel('New password')).toBeFocused()
  await page.keyboard.type(password)
  const again = page.getByLabel('Type it again')
  await again.fill('something else')
  await expect(again).toHaveJSProperty('validationMessage', 'The two passwords differ.')
  await expectAccessible(page)
  await again.fill(password)
  await page.keyboard.press('Enter')
  await expect(shell.button('Sign in')).toBeFocused()
  await shell.button('Sign in').click()
  await expect(page.getByLabel('Username')).toHaveValue('intern1')
  await expect(page.getByLabel('Password')).toBeFocused()
  await page.keyboard.type(password)
  await page.keyboard.press('Enter')
  await expect(shell.menu).toBeVisible()
})

test('an admin imports a menu, says what it means, and later updates it', async ({
  shell,
  list,
  page,
}) => {
  const { dialog } = list
  await shell.signIn('admin', '/system/menus?search=fleet')
  await shell.button('Import').click()
  const rows = [
    { id: 1, pid: 0, title: 'Fleet', type: 'M', path: 'fleet', status: 1 },
    { id: 2, pid: 1, title: 'Fleet cars', type: 'C', path: 'cars', perms: 'system:car:list' },
  ]
  await choose(dialog, 'menu.json', JSON.stringify(rows))
  await list.choose('Into the app', /business/)
  const question = dialog.getByRole('radiogroup', { name: /digits under “status”/ })
  const run = dialog.getByRole('button', { name: 'Import', exact: true })
  await expect(question).toBeVisible()
  await expect(run).toBeDisabled()
  await expectAccessible(page)
  await list.choose('Read as', 'RuoYi')
  await expect(question).toBeHidden()
  await list.choose('Read as', 'Another system')
  await list.tick('0 is disabled, 1 is enabled')
  await expect(dialog.getByRole('row').last()).toContainText('The app system owns the codes')
  await list.tick('Move the codes under “system:” to “business:”')
  await expect(dialog.getByRole('row').last()).toHaveText(
    /Page.*business\/fleet\/cars\s*business:car:list/,
  )
  await expectAccessible(page)
  await run.click()
  await expect(dialog.getByRole('heading', { name: 'The menus are imported' })).toBeVisible()
  await expect(dialog.getByRole('status')).toHaveText('2 new')
  await shell.button('Close').click()
  await expect(list.rows.last()).toContainText('Fleet cars')

  await shell.button('Import').click()
  await choose(dialog, 'menu.csv', 'id,pid,title,path\n1,,Fleet,fleet\n2,1,Fleet vans,cars')
  await list.choose('Into the app', /business/)
  await expect(dialog.getByRole('row').last()).toContainText('Title: Fleet cars → Fleet vans')
  await expect(run).toBeDisabled()
  await list.tick('Update the node that differs from the file')
  await run.click()
  await shell.button('Close').click()
  await expect(list.rows.last()).toContainText('Fleet vans')
})
