import { mountPage } from '@portico/shared/testing'
import { expect, test } from 'vitest'
import app from './app.ts'

test('only someone who may add notes gets the button', async () => {
  const page = await mountPage(app, '/my-app/notes', { permissions: ['my-app:note:list'] })
  expect(page.element.querySelector('button')).toBeNull()

  await page.setPermissions(['my-app:note:list', 'my-app:note:add'])
  page.element.querySelector('button')?.click()
  await page.settled()
  expect(page.element.textContent).toContain('Note 1')
})
