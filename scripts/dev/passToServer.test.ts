import { expect, test } from 'vitest'
import { isForServer } from './passToServer.ts'

test('an added language comes from the server, and the shell’s code from Vite', () => {
  const passes = (url: string) => isForServer({ url, headers: { host: '127.0.0.1:8080' } })
  expect(passes('/_/languages/fr/shell.json')).toBe(true)
  expect(passes('/_/src/App.vue')).toBe(false)
})
