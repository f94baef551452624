import { expect, test } from 'vitest'
import { trailOf } from '../access/audit/fixtures/trail.ts'
import { codeFor } from '../auth/signIn/fixtures/authenticator.ts'
import { browserOf, outcomeOf } from '../auth/signIn/fixtures/browserOf.ts'
import { SIGN_IN, startWithBackend } from '../backend/fixtures/startWithBackend.ts'
import { databaseIn } from '../fixtures/database.ts'
import { folderWith } from '../fixtures/folders.ts'
import { ID, PASSWORD, startPortal } from '../fixtures/startPortal.ts'
import { readSettings, recoverUser } from '../index.ts'

test('the operator lets a user in again, whatever kept them out, while the portal runs', async () => {
  const dataDir = folderWith()
  const { admin, signIn, url } = await startPortal({ dataDir })
  const settings = { ...readSettings({}), ...(await databaseIn(dataDir)) }
  const [user, browser] = [await signIn('sales'), browserOf(url)]
  const { secret } = (await user.post('/api/profile/second-factor', undefined)).body
  await user.call('PUT', '/api/profile/second-factor', { code: codeFor(secret) })
  await admin.patch(`/api/system/users/${ID.sales}`, { enabled: false })
  for (let guess = 0; guess < 5; guess++) await browser.signIn('sales')

  await expect(recoverUser(settings, 'nobody')).rejects.toThrow('There is no user named nobody.')
  const password = await recoverUser(settings, 'Sales', { admin: true })
  expect(outcomeOf(await browser.signIn('sales', { password }))).toBe('new-password')
  const { body } = await browser.signIn('sales', { password, newPassword: PASSWORD })
  expect(body.roles).toEqual(['admin'])
  expect(await trailOf(admin, 'action=user.recover')).toMatchObject([{ target: 'sales' }])
})

test('someone of the back end gets no password, and signs in there again', async () => {
  const { admin, visitor, settings, signInThere } = await startWithBackend()
  const clerk = await signInThere('clerk')
  const { id } = (await clerk.session()).user
  const { secret } = (await clerk.post('/api/profile/second-factor', undefined)).body
  await clerk.call('PUT', '/api/profile/second-factor', { code: codeFor(secret) })
  await admin.patch(`/api/system/users/${id}`, { enabled: false })

  expect(await recoverUser({ ...readSettings({}), ...settings }, 'clerk@old')).toBeNull()
  const reply = await visitor.post(SIGN_IN, { username: 'clerk', password: PASSWORD })
  expect(reply).toMatchObject({ status: 200, body: { user: { id } } })
  expect((await admin.get(`/api/system/users/${id}/sign-in`)).body.password).toBe(false)
})
