import { expect, test, vi } from 'vitest'
import { ApiError } from '../../core/api/ApiError.ts'
import { useSubmit } from './useSubmit.ts'

const invalid = (fields) => new ApiError('invalid', 'Check the form', { fields })

test.for([
  [
    invalid({ name: 'Taken', 'roles.0': 'Unknown' }),
    { name: 'Taken', roles: 'Unknown' },
    undefined,
  ],
  [invalid({ name: 'Taken', nameless: 'Odd' }), { name: 'Taken' }, 'nameless: Odd'],
  [new ApiError('conflict', 'In use'), {}, 'In use'],
  [Object.assign(new ApiError('network', 'Offline'), { reported: true }), {}, undefined],
  [new ApiError('cancelled', 'Cancelled'), {}, undefined],
])('shows failure %$ once, and clears it on the next try', async ([error, atFields, rest]) => {
  const { submit, errors, message } = useSubmit({ fields: ['name', 'roles'] })
  expect(await submit(() => Promise.reject(error))).toBe(false)
  expect([errors.value, message.value]).toEqual([atFields, rest])
  expect(await submit(async () => {})).toBe(true)
  expect([errors.value, message.value]).toEqual([{}, undefined])
})

test('a double click writes once', async () => {
  const { submit, busy } = useSubmit()
  const work = vi.fn(async () => {})
  const both = Promise.all([submit(work), submit(work)])
  expect(busy.value).toBe(true)
  expect(await both).toEqual([true, false])
  expect([busy.value, work.mock.calls.length]).toEqual([false, 1])
})

test('does not hide a bug', async () => {
  const { submit, busy } = useSubmit()
  await expect(submit(() => Promise.reject(new TypeError('Bug')))).rejects.toThrow('Bug')
  expect(busy.value).toBe(false)
})
