// @vitest-environment happy-dom
import { afterEach, expect, test } from 'vitest'
import { ApiError } from '../../core/api/ApiError.ts'
import { attempt } from './attempt.ts'

afterEach(() => document.body.replaceChildren())

test('says that it is done', async () => {
  expect(await attempt(async () => {}, 'Deleted')).toBe(true)
  expect(document.body.textContent).toBe('Deleted')
})

test.for([
  [new ApiError('conflict', '<b>In use</b>'), '<b>In use</b>'],
  [Object.assign(new ApiError('network', 'Offline'), { reported: true }), ''],
  [new ApiError('cancelled', 'Cancelled'), ''],
])('shows failure %$ as text, unless the user knows already', async ([error, shown]) => {
  expect(await attempt(() => Promise.reject(error), 'Deleted')).toBe(false)
  expect(document.body.textContent).toBe(shown)
})

test('does not hide a bug', async () => {
  await expect(attempt(() => Promise.reject(new TypeError('Bug')))).rejects.toThrow('Bug')
})
