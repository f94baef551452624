// @vitest-environment happy-dom
import { mountPage } from '@portico/shared/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import app from '../../app.ts'

const CLERK = { key: 'clerk', name: 'Clerk', enabled: false, scope: 'own', nodes: [], version: 'a' }
const LOSS = '3 people will be signed out.'

test('enabling a role first says whom that signs out', async () => {
  const page = await mountPage(app, '/system/roles', {
    permissions: ['system:role:list', 'system:role:edit'],
    api: {
      'GET /roles': () => ({ items: [CLERK], total: 1 }),
      'POST /consequences': () => ({ lines: [LOSS] }),
      'PATCH /roles/clerk': () => ({ ...CLERK, enabled: true }),
    },
  })
  onTestFinished(page.unmount)
  const writes = () => page.calls.filter(({ route }) => route === 'PATCH /roles/clerk')
  await vi.dynamicImportSettled()
  await page.settled()

  page.element.querySelector<HTMLElement>('tbody .el-switch').click()
  await expect.poll(() => document.querySelector('.el-message-box')?.textContent).toContain(LOSS)
  expect(writes()).toEqual([])

  const buttons = [...document.querySelectorAll<HTMLElement>('.el-message-box button')]
  buttons.find(({ textContent }) => textContent.trim() === 'Enable').click()
  await expect.poll(writes).toMatchObject([{ body: { enabled: true, version: 'a' } }])
  await page.settled()
})
