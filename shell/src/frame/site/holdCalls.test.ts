// @vitest-environment happy-dom
import { SIGN_IN_HEADER } from '@portico/shared/contract'
import { beforeEach, expect, test, vi } from 'vitest'

const ORIGIN = 'https://old.example'
const url = `${ORIGIN}/list`
const headers = new Headers({ [SIGN_IN_HEADER]: 'required' })
const sent = vi.fn()

class AlwaysRefused extends EventTarget {
  HEADERS_RECEIVED = 2
  readyState = 2
  status = 401
  responseURL = url
  getResponseHeader = (name: string) => headers.get(name)
  open() {}
  send() {
    sent()
    setTimeout(() => {
      for (const name of ['readystatechange', 'loadend']) this.dispatchEvent(new Event(name))
    })
  }
}

vi.stubGlobal('origin', ORIGIN)
vi.stubGlobal('XMLHttpRequest', AlwaysRefused)
vi.stubGlobal('fetch', async () => (sent(), { url, status: 401, headers }))
const { holdCalls } = await import('./holdCalls.ts')
holdCalls({ signIn: () => new Promise((resolve) => setTimeout(() => resolve(true))), hear() {} })
beforeEach(() => void sent.mockClear())

test('a fetch that no sign-in helps gets its refusal after three repeats', async () => {
  expect((await window.fetch(url)).status).toBe(401)
  expect(sent).toHaveBeenCalledTimes(4)
})

test('so does an XMLHttpRequest', async () => {
  const call = new window.XMLHttpRequest()
  call.open('GET', url)
  call.send()
  await new Promise((resolve) => call.addEventListener('loadend', resolve))
  expect(sent).toHaveBeenCalledTimes(4)
})
