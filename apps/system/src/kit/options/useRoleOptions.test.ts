// @vitest-environment happy-dom
import { mountPage } from '@portico/shared/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import app from '../../app.ts'

const NONE = () => ({ items: [], total: 0 })
const ROLES = Object.entries({ north: 'Clerk', south: 'clerk', cook: 'Cook' }).map(
  ([key, name]) => ({ key, name, enabled: true, assignable: true }),
)

test('a picker shows the keys of roles that share a name, and of no others', async () => {
  const page = await mountPage(app, '/system/users', {
    permissions: ['system:user:list'],
    api: {
      'GET /users': NONE,
      'GET /options/roles': () => ({ items: ROLES }),
      'GET /options/:kind': NONE,
    },
  })
  onTestFinished(page.unmount)
  await vi.dynamicImportSettled()
  await page.settled()

  const selects = [...page.element.querySelectorAll<HTMLElement>('.el-select__wrapper')]
  selects.find((select) => select.querySelector('[aria-label=Role]')).click()
  await page.settled()
  const options = [...document.querySelectorAll('[role=option]')].map((o) => o.textContent.trim())
  expect(options.filter((text) => /clerk|cook/i.test(text))).toEqual([
    'Clerk (north)',
    'clerk (south)',
    'Cook',
  ])
})
