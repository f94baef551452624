import { expect, test } from 'vitest'
import { departmentChoices } from './choices.ts'
import { toldApart } from './namesakes.ts'

test('departments that share a name say where they are', () => {
  const rows = [
    [1, null, 'Group'],
    [2, 1, 'Paris'],
    [3, 1, 'Lyon'],
    [4, 2, 'Sales'],
    [5, 3, 'Sales'],
  ] as const
  const departments = rows.map(([id, parentId, name]) => ({ id, parentId, name, enabled: true }))
  expect(departmentChoices(departments).map(({ value, note }) => [value, note])).toEqual([
    [1, null],
    [2, null],
    [4, 'Group / Paris'],
    [3, null],
    [5, 'Group / Lyon'],
  ])
})

test('once chosen they still differ, even under one parent', () => {
  const rows = [
    [1, null, 'Group'],
    [2, 1, 'Sales'],
    [3, 1, 'sales'],
  ] as const
  const departments = rows.map(([id, parentId, name]) => ({ id, parentId, name, enabled: true }))
  expect(departmentChoices(departments).map(({ fullLabel }) => fullLabel)).toEqual([
    undefined,
    'Sales (Group #2)',
    'sales (Group #3)',
  ])
})

test('roles that share a name show their keys', () => {
  const roles = Object.entries({ a: 'Editor', b: 'Viewer', c: 'editor' })
  expect(toldApart(roles.map(([key, name]) => ({ key, name }))).map(({ name }) => name)).toEqual([
    'Editor (a)',
    'Viewer',
    'editor (c)',
  ])
})
