// @vitest-environment happy-dom
import axios from 'axios'
import { expect, onTestFinished, test } from 'vitest'
import { mountPage } from '../../dev/testing/index.ts'
import { defineApp } from './defineApp.ts'

const pages = { home: { path: '/home', title: 'Home', component: async () => () => 'Home' } }
const KINDS = { plain: (setup) => setup, lazy: (setup) => async () => ({ default: setup }) }

test.for(Object.keys(KINDS))('each interceptor of a %s setup acts once', async (kind) => {
  const adapter = async (config) => ({ config, status: 200, headers: {}, data: ['reply'] })
  const client = axios.create({ adapter })
  const { response } = client.interceptors
  const adding = (word) => (words) => [...words, word]
  let runs = 0
  function setup() {
    if (++runs === 1) response.use(({ data }) => data)
    for (const word of ['one', 'two']) response.use(adding(word))
  }

  const app = defineApp({ name: 'shop', title: 'Shop', pages, setup: KINDS[kind](setup) })
  await (await mountPage(app, '/shop/home', { permissions: [] })).unmount()
  onTestFinished((await mountPage(app, '/shop/home', { permissions: [] })).unmount)

  expect(runs).toBe(2)
  expect(await client.get('/')).toEqual(['reply', 'one', 'two'])
})
