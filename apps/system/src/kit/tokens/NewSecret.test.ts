// @vitest-environment happy-dom
import { defineApp, usePage, type Page } from '@portico/shared'
import { mountPage } from '@portico/shared/testing'
import { expect, onTestFinished, test } from 'vitest'
import { defineComponent, h, ref } from 'vue'
import en from '../../locales/en.json'
import NewSecret from './NewSecret.vue'

test('a tab is unsaved until each of its secrets is saved or gone', async () => {
  const secrets = ref(['first', 'second'])
  let tab!: Page
  const view = defineComponent(() => {
    tab = usePage()
    return () => secrets.value.map((secret) => h(NewSecret, { key: secret, secret, notice: '' }))
  })
  const app = defineApp({
    name: 'desk',
    title: 'Desk',
    messages: { en },
    pages: { keys: { path: '/keys', title: 'Keys', component: async () => ({ default: view }) } },
  })
  const page = await mountPage(app, '/desk/keys', { permissions: [] })
  onTestFinished(page.unmount)
  async function state() {
    await page.settled()
    const shown = [...page.element.querySelectorAll('input')].map(({ value }) => value)
    return [tab.unsaved.value, ...shown]
  }

  for (let formsClosed = 0; formsClosed < 2; formsClosed++) {
    tab.unsaved.value = false
    expect(await state()).toEqual([true, 'first', 'second'])
  }
  page.element.querySelectorAll('button')[1]?.click()
  expect(await state()).toEqual([true, 'second'])
  secrets.value = ['first']
  expect(await state()).toEqual([false])
})
