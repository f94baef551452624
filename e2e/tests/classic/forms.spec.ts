import { execFile } from 'node:child_process'
import { cp, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { root } from '../../../program/launch/places.js'
import { buildOf, expect, heading, test } from './fixtures/test.ts'

const FORM = '<form onsubmit="return false"><input name=q aria-label=Keyword></form>'

test('publishing warns of what will fail, and an inline handler never reloads the portal', async ({
  page,
  shell,
  admin,
  portal,
  complaints,
}) => {
  complaints.allow(/inline event handler/)
  await admin.post('/apps', { name: 'forms' })
  const { token } = await admin.post('/apps/forms/tokens', { name: 'Pipeline' })
  const folder = test.info().outputPath('build')
  await cp(buildOf('ledger'), folder, { recursive: true })
  const html = await readFile(join(folder, 'index.html'), 'utf8')

  /** Returns the command's warnings. */
  async function publish(version: string, entry: string): Promise<string> {
    await writeFile(join(folder, 'index.html'), entry)
    const command = [join(root, 'cli/src/main.ts'), 'publish', folder, '--classic']
    const options = ['--app', 'forms', '--version', version]
    const env = { ...process.env, PORTICO_URL: portal.url, PORTICO_TOKEN: token }
    return (await promisify(execFile)(process.execPath, [...command, ...options], { env })).stderr
  }

  expect(await publish('1', html.replace('main.js', '/main.js'))).toContain(
    'Warning: index.html asks for /main.js',
  )
  expect(await publish('2', html.replace('<div', `${FORM}<div`))).toMatch(
    /Warning: .*onsubmit.*need the app’s own origin/,
  )

  await shell.signIn('admin', '/forms')
  await expect(heading(page)).toHaveText('Ledger home')
  await page.getByLabel('Keyword').fill('rent')
  await page.getByLabel('Keyword').press('Enter')
  await page.getByRole('link', { name: 'Entry 7' }).click()
  await expect(heading(page)).toHaveText('Entry 7')
  await expect(page.getByLabel('Keyword')).toHaveValue('rent')
})
