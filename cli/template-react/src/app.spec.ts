import { mountPage } from '@portico/shared/testing'
import { expect, test } from 'vitest'
import app from './app.ts'
import api from './mocks.ts'

test('only someone who may edit a note gets the button', async () => {
  const page = await mountPage(app, '/my-app/notes/2', { permissions: ['my-app:note:view'], api })
  await expect.poll(() => page.element.textContent).toContain('Deliveries')
  expect(page.element.querySelector('button')).toBeNull()

  await page.setPermissions(['my-app:note:view', 'my-app:note:edit'])
  expect(page.element.querySelector('button')?.textContent).toBe('Save')
})
