import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_FILE, siteManifest } from '@portico/shared/contract'
import { expect, siteIn, test } from './fixtures/test.ts'

const HABITS = join(import.meta.dirname, 'fixtures/habits')

test.use({ ownPortal: { PORTICO_BACKEND: join(HABITS, 'connector.ts') } })

test('a front end with the habits of vhr and JeecgBoot opens an old bookmark', async ({
  shell,
  page,
  depot,
  portal,
}, { outputDir: build }) => {
  const manifest = siteManifest({ name: 'depot', entry: 'index.html', version: '2.1.0' })
  cpSync(join(HABITS, 'index.html'), join(build, 'index.html'))
  writeFileSync(join(build, MANIFEST_FILE), JSON.stringify(manifest))
  await portal.publish(build)

  const site = siteIn(shell)
  await depot.signIn(shell, 'admin', '/index.html#/stock/part?name=a%26b')
  await expect(site.getByRole('heading')).toHaveText('admin is at #/stock/part?name=a%26b')
  await expect(page).toHaveURL('/depot/stock/part?name=a%26b')
  await expect(shell.tabs).toHaveText(['Home', 'Parts'])

  await site.getByRole('button', { name: 'List the suppliers' }).click()
  await expect(site.getByText('Turin')).toBeVisible()
  await expect(page).toHaveURL('/depot/stock/part?name=a%26b')
})
