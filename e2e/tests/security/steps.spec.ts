import { ageSignIns } from '../../../server/src/auth/signIn/fixtures/ageSignIns.ts'
import { codeFor } from '../../../server/src/auth/signIn/fixtures/authenticator.ts'
import { asksBeforeReload } from '../../support/shell.ts'
import { expect, expectAccessible, PASSWORD, test } from '../fixtures/listPage.ts'

test('a captcha solves itself, even on plain http, before a new password and a second factor', async ({
  page,
  shell,
  admin,
  portal,
  request,
  complaints,
}) => {
  // Not a secure context, so the browser lends the page no cryptography.
  const intranet = portal.url.replace('127.0.0.1', 'portal.test')
  complaints.allow(/40[01]|429/, new RegExp(`^Request to ${intranet}/`))
  const { id, username, role } = await admin.addUser([])
  await admin.patch(`/roles/${role}`, { secondFactor: true })
  await admin.put(`/users/${id}/password`, { password: 'seen by an admin' })

  await page.goto(`${intranet}/login`)
  await shell.submitSignIn(username, 'seen by an admin')
  await shell.choosePassword('password123')
  await expect(page.getByRole('alert')).toContainText('too common')
  await expectAccessible(page)
  await shell.choosePassword(PASSWORD)

  await expect(page.getByRole('img', { name: /QR code/ })).toBeVisible()
  await expectAccessible(page)
  const secret = await page.locator('code').innerText()
  expect(await asksBeforeReload(page)).toBe(true)
  const recoveryCode = await page.getByRole('listitem').first().innerText()
  await page.getByLabel('Code from the app').fill(codeFor(secret))
  await page.keyboard.press('Enter')
  await shell.signOut()

  await shell.submitSignIn(username)
  await page.getByLabel('Code').fill(recoveryCode)
  await page.context().clearCookies()
  const data = { username, password: 'a guess' }
  for (let guess = 0; guess < 5; guess++) await request.post('/api/session', { data })
  const captcha = page.waitForResponse((response) => response.status() === 429)
  await shell.button('Continue').click()
  await captcha
  await expect(page.getByRole('heading', { name: /^Hello/ })).toBeVisible({ timeout: 90_000 })
})

test('a user with no rights changes their password, adds a second factor and ends a session', async ({
  page,
  shell,
  admin,
  portal,
  request,
  complaints,
}) => {
  complaints.allow(/40[013]/)
  const question = page.getByRole('dialog')
  async function agreeTo(loss: RegExp) {
    await expect(question).toContainText(loss)
    await expect(question.getByRole('button', { name: 'Cancel' })).toBeFocused()
    await question.getByRole('button').last().click()
    await expect(question).toBeHidden()
  }
  const signInElsewhere = (password: string) =>
    request.post('/api/session', { data: { username, password } })
  const { id, username } = await admin.addUser([])
  await shell.signIn(username)
  await shell.button(`Account: ${username}`).click()
  await shell.button('Profile').click()
  await expect(page).toHaveTitle('Profile · Portico')
  const sessions = page.getByRole('region', { name: 'Sessions' }).getByRole('listitem')
  await expect(sessions).toHaveCount(2)
  await expectAccessible(page)
  await page.getByRole('button', { name: /^End the session/ }).click()
  await agreeTo(/signed out on .+, at 127/)
  await expect(sessions).toHaveText([/This browser/])

  const current = page.getByLabel('Current password')
  await expect(current).toHaveAttribute('type', 'password')
  await expect(current).toHaveAttribute('autocomplete', 'current-password')
  const paste = (input: Element) => input.dispatchEvent(new Event('paste', { cancelable: true }))
  expect(await current.evaluate(paste)).toBe(true)
  await current.fill('not the password')
  await shell.choosePassword('quite another one')
  await expect(page.getByRole('alert')).toHaveText('This is not your current password.')
  await signInElsewhere(PASSWORD)
  await current.fill(PASSWORD)
  await page.keyboard.press('Enter')
  await agreeTo(/signed out on 1 other device/)
  await expect(page.getByText('Your password has been changed.')).toBeVisible()

  await ageSignIns(portal.dataDir, id)
  await shell.button('Set up').click()
  await shell.button('Sign in again').click()
  await page
    .getByLabel('Password', { exact: true })
    .and(page.locator('input'))
    .fill('quite another one')
  await page.keyboard.press('Enter')
  await shell.button('Set up').click()
  const secret = await page.locator('code').innerText()
  await shell.tabs.first().click()
  expect(await asksBeforeReload(page)).toBe(true)
  await page.goBack()
  await signInElsewhere('quite another one')
  await page.getByLabel('Code from the app').fill(codeFor(secret))
  await shell.button('Turn on').click()
  await agreeTo(/signed out on 1 other device/)
  await expect(page.getByText('Recovery codes left: 10.')).toBeVisible()
  await expect(page.getByRole('region', { name: 'Second factor' }).locator('form')).toBeFocused()

  await shell.button('New recovery codes').click()
  await agreeTo(/The 10 recovery codes that you have now will stop working/)
  await expect(page.getByRole('list', { name: 'Recovery codes' })).toBeVisible()
  expect(await asksBeforeReload(page)).toBe(true)
  await shell.button('I have saved them').click()
  expect(await asksBeforeReload(page)).toBe(false)
  await shell.button('Turn off').click()
  await agreeTo(/no longer ask for a code/)
  await expect(shell.button('Set up')).toBeVisible()
})
