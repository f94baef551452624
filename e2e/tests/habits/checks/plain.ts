import { expect, test } from '../fixtures/test.ts'

export function checkPlain() {
  test('a plain page shows', async ({ page, visit }) => {
    await visit('/plain')
    await expect(page.getByRole('heading', { name: 'A plain page' })).toBeVisible()
  })
}
