import { expect, test } from 'vitest'
import { standingOf } from './standingOf.ts'

const get = (path: string) => ({ method: 'GET' as const, path })

test('each page, link and call is approved, waiting or unused', () => {
  const openPages = [
    { path: '/a/join', link: { en: 'Join' }, calls: [get('/kept'), get('/dropped')] },
    { path: '/a/old', calls: [] },
  ]
  const declaredOpenPages = [
    { path: '/a/join', link: { en: 'Sign up' }, calls: [get('/kept'), get('/added')] },
    { path: '/a/new', calls: [get('/kept')] },
  ]
  expect(standingOf({ openPages, declaredOpenPages })).toEqual([
    {
      path: '/a/join',
      standing: 'open',
      parts: [
        { link: { en: 'Sign up' }, standing: 'waiting' },
        { call: 'GET /kept', standing: 'open' },
        { call: 'GET /added', standing: 'waiting' },
        { link: { en: 'Join' }, standing: 'open' },
        { call: 'GET /dropped', standing: 'unused' },
      ],
    },
    { path: '/a/new', standing: 'waiting', parts: [{ call: 'GET /kept', standing: 'waiting' }] },
    { path: '/a/old', standing: 'unused', parts: [] },
  ])
})
