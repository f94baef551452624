import { expect, heading, test } from './fixtures/test.ts'

test('a form that counts on an inline handler does not reload the portal', async ({
  page,
  shell,
  complaints,
}) => {
  complaints.allow(/inline event handler/)
  await page.route('**/apps/ledger/*/index.html', async (route) => {
    const html = await (await route.fetch()).text()
    const form = '<form onsubmit="return false"><input name=q aria-label=Keyword></form>'
    await route.fulfill({ contentType: 'text/html', body: html.replace('<div', `${form}<div`) })
  })
  await shell.signIn('admin', '/ledger')
  await expect(heading(page)).toHaveText('Ledger home')

  await page.getByLabel('Keyword').fill('rent')
  await page.getByLabel('Keyword').press('Enter')
  await page.getByRole('link', { name: 'Entry 7' }).click()
  await expect(heading(page)).toHaveText('Entry 7')
  await expect(page.getByLabel('Keyword')).toHaveValue('rent')
})
