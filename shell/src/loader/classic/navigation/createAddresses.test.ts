// @vitest-environment happy-dom
import { afterEach, expect, test } from 'vitest'
import { createAddresses } from './createAddresses.ts'

const addressesOf = (more = {}) =>
  createAddresses({ name: 'app', version: '1.0.0', ...more }, (url) => !url.includes('secret'))

afterEach(() => localStorage.clear())

test.for([
  ['/app', '/app/', '/app/#/'],
  ['/app?a=1', '/app/?a=1', '/app/?a=1#/'],
  ['/app/list?a=1#part', '/app/list?a=1#part', '/app/#/list?a=1#part'],
  ['/app#!/list', '/app/#!/list', '/app/#!/list'],
  ['/app/docs#/pets', '/app/docs#/pets', '/app/#/pets'],
  ['/app/docs#/secret', '/app/#/secret', '/app/#/secret'],
])('%s is %s, and %s to a hash router', ([url, plain, hashed]) => {
  expect(addressesOf().of(url)).toBe(plain)
  expect(addressesOf({ hashRouter: true }).of(url)).toBe(hashed)
})

test("a hash router is remembered for its release, and a page's own hash is not taken for one", () => {
  const addresses = addressesOf()
  expect(addresses.learn('/app/docs', '/app/docs#/pets')).toBe(false)
  expect(addresses.learn('/app/#/typed', '/app/#/typed')).toBe(false)
  expect(addresses.of('/app/list')).toBe('/app/list')

  expect(addresses.learn('/app/list', '/app/list#/')).toBe(true)
  expect(addressesOf().of('/app/list')).toBe('/app/#/list')
  expect(addressesOf({ version: '2.0.0' }).of('/app/list')).toBe('/app/list')
})
