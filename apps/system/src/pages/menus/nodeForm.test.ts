import { expect, test } from 'vitest'
import { formOf, valuesOf } from './nodeForm.ts'

const page = {
  type: 'page',
  key: 'drafts',
  app: 'business',
  title: { en: 'Drafts' },
  path: '/business/news',
  query: { search: 'R&D = 研发' },
  code: 'business:news:list',
  apiRules: [{ method: 'GET', path: '/news' }],
}

test('a node comes through the form unchanged', () => {
  expect(valuesOf(formOf(page))).toMatchObject(page)
})

test('ticking Everyone erases no code, and the form leaves the listed node alone', () => {
  const form = formOf(page)
  form.apiRules[0].method = 'POST'
  form.everyone = true
  expect(valuesOf(form)).toEqual({
    ...valuesOf(formOf(page)),
    apiRules: [{ method: 'POST', path: '/news' }],
    everyone: true,
    code: 'business:news:list',
  })
  expect(page.apiRules[0].method).toBe('GET')
})

test('leaves out what was typed for another type of node', () => {
  const values = valuesOf({ ...formOf(page), type: 'action', everyone: true })
  expect(values).toEqual({
    type: 'action',
    key: 'drafts',
    title: { en: 'Drafts' },
    parent: null,
    code: 'business:news:list',
    apiRules: page.apiRules,
  })
})
