// @vitest-environment happy-dom
import { mountPage } from '@portico/shared/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { refreshAll } from '../../api/writes.ts'
import app from '../../app.ts'

const NONE = () => ({ items: [], total: 0 })
const LOSS = '3 people will lose Stock.'
const ENTRY = 'https://shop.example.com/'

/** The page of an app, which has no release unless `facts` say so. */
async function openShop(facts: object = {}) {
  const shop = {
    ...{ name: 'shop', title: { en: 'Shop' }, format: 'module', enabled: true, isolated: true },
    ...{ version: null, staged: null, rollbackTo: null, url: null, entryUrl: null },
    ...{ prefixes: [], openPages: [], declaredOpenPages: [], ...facts },
  }
  const page = await mountPage(app, '/system/apps?app=shop', {
    permissions: ['system:app:list', 'system:app:publish'],
    api: {
      'GET /apps/shop': () => shop,
      'GET /apps/shop/:list': NONE,
      'GET /options/:kind': NONE,
      'POST /apps/shop/tokens': () => ({ id: 1, name: 'CI', token: 'shown-once' }),
      'POST /consequences': () => ({ lines: [LOSS] }),
    },
  })
  onTestFinished(page.unmount)
  async function press(text: string): Promise<void> {
    const buttons = [...document.querySelectorAll('button')]
    buttons.find(({ textContent }) => textContent.trim() === text).click()
    await page.settled()
  }
  async function change(changes: object): Promise<void> {
    Object.assign(shop, changes)
    refreshAll()
    await page.settled()
  }
  await vi.dynamicImportSettled()
  await page.settled()
  return { page, press, change }
}

/** An app that has no release yet, with a token's name typed into the checklist's dialog. */
async function askForToken() {
  const { page, press, change } = await openShop()
  await press('Add a deploy token')
  const name = document.querySelector<HTMLInputElement>('.el-dialog input')
  Object.assign(name, { value: 'CI' }).dispatchEvent(new Event('input'))
  await page.settled()
  return { page, name, press, change }
}

test('a new deploy token stays until it is saved, whatever becomes of its app', async () => {
  const { page, name, press, change } = await askForToken()
  const secret = () => page.element.querySelector<HTMLInputElement>('.new-secret input')?.value
  await change({ version: '1' })
  expect(name.isConnected).toBe(true)
  name.form.dispatchEvent(new Event('submit'))
  await page.settled()
  await vi.waitUntil(() => !name.isConnected, { timeout: 60_000 })
  expect(secret()).toBe('shown-once')

  await change({ version: '2', isolated: false })
  expect(secret()).toBe('shown-once')
  await press('I have saved it')
  expect([secret(), page.element.querySelector('li pre')]).toEqual([undefined, null])
})

test('a registered site is called one before its first release', async () => {
  const { page, change } = await openShop()
  expect(page.element.textContent).toContain('Site, on this portal')
  await change({ version: '1' })
  expect(page.element.textContent).toContain('On this portal')
})

test('leaving an app asks about the text in its dialog', async () => {
  const { page, name, press } = await askForToken()
  const going = app.views.navigate('test', '/system/apps')
  await vi.waitUntil(() => document.querySelector('.el-message-box'), { timeout: 60_000 })
  await press('Keep editing')
  expect([await going, name.isConnected]).toEqual([false, true])
  expect(page.element.textContent).toContain('Shop')
})

test.each([
  ['Roll back', { act: 'app.rollBack' }],
  ['Read again', { act: 'app.refresh', values: { entryUrl: ENTRY } }],
])('%s first says who loses what', async (action, intent) => {
  const { page, press } = await openShop({ version: '2', rollbackTo: '1', entryUrl: ENTRY })
  const question = () => document.querySelector('.el-message-box')
  await press(action)
  if (action === 'Read again') await press('Save')
  await expect.poll(() => question()?.textContent).toContain(LOSS)

  question().querySelector<HTMLElement>('.el-message-box__btns button').click()
  await page.settled()
  expect(page.calls.filter(({ route }) => route.startsWith('POST'))).toMatchObject([
    { route: 'POST /consequences', body: { ...intent, id: 'shop' } },
  ])
})

test('an app’s page names the calls whose rules have lost their nodes', async () => {
  const { page, change } = await openShop({ closedCalls: ['GET /stock', 'POST /orders'] })
  expect(page.element.textContent).toContain('Nobody may call GET /stock, POST /orders:')
  await change({ closedCalls: [] })
  expect(page.element.textContent).not.toContain('Nobody may call')
})
