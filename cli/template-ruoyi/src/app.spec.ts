import { mountPage } from '@portico/shared/testing'
import { expect, test } from 'vitest'
import app from './app.ts'

// An empty list for every call. Give real ones as `{ 'GET /my/route/list': { code: 200, rows: [] } }`.
const api = new Proxy({}, { get: () => ({ code: 200, data: [], rows: [], total: 0 }) })

test('the page opens', async () => {
  const page = await mountPage(app, '/my-app/my/route', { permissions: ['*:*:*'], api })
  expect(page.element.textContent).not.toBe('')
})
