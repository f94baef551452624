import { mountPage } from '@portico/shared/testing'
import { expect, test } from 'vitest'
import app from './app.ts'

test('the page opens', async () => {
  // Add what the back end answers, such as `'GET /my/route/list': { code: 200, rows: [], total: 0 }`.
  const page = await mountPage(app, '/my-app/my/route', { permissions: ['*:*:*'], api: {} })
  expect(page.element.textContent).not.toBe('')
})
