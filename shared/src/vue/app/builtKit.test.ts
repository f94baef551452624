// @vitest-environment happy-dom
import { expect, onTestFinished, test } from 'vitest'
import { h, inject } from 'vue'
import { mountPage } from '../../dev/testing/index.ts'
import { defineApp, useLoad } from '../../index.ts'

// A release has its own `/ui`, and runs on the shell's later `defineApp` and `useLoad`. So the names
// between the two are spelt out here, and may never change.
test('the kit of an earlier build finds its app and its words, and can have a list load again', async () => {
  let own, words
  const signals = []
  function setup() {
    own = inject(Symbol.for('portico:app'))
    words = inject(Symbol.for('portico:words'))
    useLoad(async (signal) => signals.push(signal))
    return () => h('p')
  }
  const list = { path: '/', title: 'Orders', component: async () => ({ default: { setup } }) }
  const app = defineApp({ name: 'shop', title: 'Shop', pages: { list } })
  const page = await mountPage(app, '/shop', { permissions: [], locale: 'zh-CN' })
  onTestFinished(page.unmount)

  expect(own.name).toBe('shop')
  expect(own.api).toBe(app.api)
  expect(own.host.offer).toBeTypeOf('function')
  expect(words.value.kit.retry).toBeTypeOf('string')

  signals.splice(0).at(-1).dispatchEvent(new Event('stale'))
  expect(signals).toHaveLength(1)
})
