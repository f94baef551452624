import { expect, test } from 'vitest'
import { grantsIn } from './grantsIn.ts'

const admin = { user: { id: 1, username: 'ann@old' }, roles: ['admin'], permissions: ['*:*:*'] }
const backend = { username: 'ann', roles: ['clerk'], permissions: ['AC_1'] }

test("a marked app gets the back end's user, and any other the portal's", () => {
  const { username, ...held } = backend
  const session = { ...admin, backend }
  expect(grantsIn(true, session)).toEqual({ user: { id: 1, username }, ...held, backend: true })
  expect(grantsIn(undefined, session)).toEqual(admin)
})

test("the portal's admin holds nothing in a marked app", () => {
  expect(grantsIn(true, admin)).toEqual({
    user: admin.user,
    roles: [],
    permissions: [],
    backend: true,
  })
})
