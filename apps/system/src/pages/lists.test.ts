// @vitest-environment happy-dom
import { mountPage, type MountedPage } from '@portico/shared/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { refreshAll } from '../api/writes.ts'
import app from '../app.ts'

const whole = (...items: object[]) => ({ items, total: items.length })
const CLERK = { key: 'clerk', name: 'Clerk', enabled: true, scope: 'own', nodes: [] }
const USERS = ['Ana', 'Bo', 'Cy'].map((name, index) => ({
  ...{ id: 11 + index, name, username: name.toLowerCase(), enabled: true, roles: [], through: [] },
  ...[
    { departmentId: 3, departmentName: 'Sales' },
    { departmentId: 4, departmentName: 'Sales' },
    { departmentId: 1, departmentName: 'East' },
  ][index],
}))
const DEPARTMENTS = ['East', 'West', 'Sales', 'Sales'].map((name, index) => ({
  ...{ id: index + 1, name, enabled: true },
  parentId: index < 2 ? null : index - 1,
}))
const REFUSAL = {
  detail: 'departmentId: This must be a number.',
  errors: [{ field: 'departmentId', message: 'This must be a number.' }],
}

async function open(url: string, nodes: () => unknown = () => whole()): Promise<MountedPage> {
  const page = await mountPage(app, url, {
    permissions: [
      'system:user:list',
      'system:user:resetPassword',
      'system:role:list',
      'system:role:add',
      'system:access:explain',
    ],
    api: {
      'GET /users': ({ params }) =>
        params.departmentId === 'abc' ? Response.json(REFUSAL, { status: 400 }) : whole(...USERS),
      'GET /users/11': () => ({ ...USERS[0], name: 'Ana Lima' }),
      'GET /roles': () => whole(CLERK),
      'GET /roles/clerk': () => ({ ...CLERK, name: 'Typist' }),
      'GET /explain/holders': () => whole(...USERS),
      'GET /options/departments': () => whole(...DEPARTMENTS),
      'GET /options/nodes': nodes,
      'GET /options/:kind': () => whole(),
    },
  })
  onTestFinished(page.unmount)
  return page
}

async function press(page: MountedPage, text: string): Promise<void> {
  const buttons = [...page.element.querySelectorAll('button')]
  buttons.find(({ textContent }) => textContent.trim() === text).click()
  await vi.dynamicImportSettled()
  await page.settled()
}

const TOLD_APART = /Ana.*Sales \(East\).*Bo.*Sales \(West\).*Cy.*East/s

test.for(['/system/users', '/system/explain?view=holders&code=shop:order:list'])(
  '%s tells departments with one name apart',
  async (url) => {
    const page = await open(url)
    await vi.dynamicImportSettled()
    await page.settled()
    expect(page.element.querySelector('tbody').textContent).toMatch(TOLD_APART)
  },
)

test('so does Members, which names its role as it is by now', async () => {
  const page = await open('/system/roles')
  await press(page, 'Members')
  expect(document.querySelector('.el-dialog__title').textContent).toContain('Typist')
  expect(document.querySelector('.el-dialog ul').textContent).toMatch(TOLD_APART)
})

test('a password is reset under the name that its user has by now', async () => {
  const page = await open('/system/users')
  // happy-dom has no popovers.
  const menu = page.element.querySelector<HTMLElement>('tbody [popover]')
  menu.hidePopover = () => {}
  menu.dispatchEvent(new Event('beforetoggle'))
  await page.settled()
  await press(page, 'Reset password')
  expect(document.querySelector('.el-dialog__title').textContent).toContain('Ana Lima')
})

test('a bad filter in the URL is named by its value, and can be cleared', async () => {
  const page = await open('/system/users?departmentId=abc')
  const { textContent } = page.element.querySelector('[role=alert]')
  expect(textContent).toMatch(/cannot be filtered by “abc”.*must be a number/)
  expect(textContent).not.toMatch(/departmentId|Retry/)
  await press(page, 'Clear the filters')
  expect(page.url).toBe('/system/users')
  expect(page.element.querySelectorAll('tbody tr')).toHaveLength(3)
})

test('a refresh leaves the tree of departments folded', async () => {
  const page = await open('/system/users?departmentId=3')
  const fold = page.element.querySelector<HTMLElement>('nav [aria-expanded=true]')
  fold.click()
  refreshAll()
  await page.settled()
  expect(fold.getAttribute('aria-expanded')).toBe('false')
})

test('a refresh that fails leaves the grants in a role’s form', async () => {
  let isUp = true
  const page = await open('/system/roles', () =>
    isUp ? whole() : new Response(null, { status: 502 }),
  )
  await press(page, 'Add')
  const tree = document.querySelector('.grant-tree')
  isUp = false
  refreshAll()
  await page.settled()
  expect(document.querySelector('.el-dialog').textContent).toContain('Could not load this')
  expect(tree.isConnected).toBe(true)
})
