import { hash } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { codeFor } from '../auth/signIn/fixtures/authenticator.ts'
import { outcomeOf } from '../auth/signIn/fixtures/browserOf.ts'
import { vaultOf } from '../backend/fixtures/vaultOf.ts'
import { clientOf } from '../fixtures/client.ts'
import { FORMS, openSample, sampleOf } from './fixtures/openSample.ts'
import type { Reader, Sample } from './fixtures/Sample.ts'
import { releasedVersions } from './released.ts'

describe.for(releasedVersions())('what %s stored', (version) => {
  const sample = sampleOf(version)

  test.for(Object.entries(FORMS))('opens whole from its %s', async ([form, load]) => {
    const { url, settings } = await openSample(version, load)

    await expectSameAnswers(url, sample)
    const { clerk, keeper } = sample
    if (clerk) await expectReplies(url, clerk)
    if (keeper && form === 'backup') {
      expect((await clientOf(url, keeper.cookie).get('/api/session')).status).toBe(401)
    } else if (keeper) {
      await expectReplies(url, keeper)
      expect((await vaultOf(settings)).kept.secrets.credential).toEqual(keeper.credential)
    }
    if (sample.noticeToken) await expectNotices(url, sample)
    await expectAuditByName(url, sample)
    await expectSignIns(url, sample)
    await expectReports(url, sample)
    await expectWrites(url, sample)
  })
})

async function expectReplies(url: string, { cookie, replies }: Reader) {
  for (const [path, body] of Object.entries(replies)) {
    expect(await clientOf(url, cookie).get(path), path).toMatchObject({ status: 200, body })
  }
}

async function expectSameAnswers(url: string, { adminCookie, replies, files, metrics }: Sample) {
  await expectReplies(url, { cookie: adminCookie, replies })
  const admin = clientOf(url, adminCookie)
  for (const [path, digest] of Object.entries(files)) {
    for (const encoding of ['identity', 'gzip', 'br']) {
      const response = await admin.request(path, { headers: { 'accept-encoding': encoding } })
      expect(hash('sha256', await response.bytes()), `${path} in ${encoding}`).toBe(digest)
    }
  }
  const { body } = await admin.get('/metrics')
  for (const metric of metrics) expect(body).toContain(metric)
}

async function expectNotices(url: string, { noticeToken, adminCookie }: Sample) {
  const admin = clientOf(url, adminCookie)
  const texts = async () => (await admin.get('/api/inbox')).body.notices.map(({ text }) => text.en)
  const before = await texts()
  // The first key is used already.
  for (const key of ['unread', 'new']) {
    const notice = { key, to: { users: [1] }, text: { en: key }, link: '/shop/order' }
    await clientOf(url).call('POST', '/api/notices/shop', notice, {
      authorization: `Bearer ${noticeToken}`,
    })
  }
  expect(await texts()).toEqual(['new', ...before])
}

async function expectAuditByName(url: string, { adminCookie }: Sample) {
  const admin = clientOf(url, adminCookie)
  const search = encodeURIComponent('店员 "\\')
  const { body } = await admin.get(`/api/system/audit/worded?action=user.create&search=${search}`)
  expect(body.items).toMatchObject([{ target: expect.stringMatching(/^店员 .+ \(clerk\)$/s) }])
  const joined = await admin.get('/api/system/audit?action=user.create&search=Administrator')
  expect(joined.body.items).toMatchObject([{ target: 'admin' }])
}

async function expectSignIns(url: string, sample: Sample) {
  const { password, secondFactor, captcha, activationToken: token } = sample
  const visitor = clientOf(url)
  const signIn = async (username: string, more = {}) =>
    outcomeOf(await visitor.post('/api/session', { username, password, ...more }))

  expect(await signIn('clerk')).toBe(200)
  expect(await signIn('imported')).toBe(200)
  expect(await signIn('guarded')).toBe('code')
  expect(await signIn('guarded', { code: codeFor(secondFactor.secret, 1) })).toBe(200)
  expect(await signIn('guarded', { code: secondFactor.recoveryCodes[0] })).toBe(200)
  // Their wrong passwords still count, and the captcha is still spent.
  expect(await signIn('newcomer', { captcha })).toBe('captcha')
  expect((await visitor.post('/api/activation', { token, password })).status).toBe(204)
  expect(await signIn('invited')).toBe(200)
}

async function expectReports(url: string, { adminCookie }: Sample) {
  const admin = clientOf(url, adminCookie)
  const error = { message: 'After the upgrade', stack: '' }
  expect((await admin.post('/api/app-reports/shop', { version: '3', error })).status).toBe(204)
  const { body } = await admin.get('/api/system/apps/shop/releases/3/errors')
  expect(body.items).toMatchObject([{ ...error, count: 1 }])
}

async function expectWrites(url: string, { apiToken, deployToken, config, deletedUserId }: Sample) {
  const post = async (token: string, path: string, body = {}) =>
    (
      await clientOf(url).call('POST', `/api/system${path}`, body, {
        authorization: `Bearer ${token}`,
      })
    ).body

  expect(await post(apiToken, '/config?dryRun=true', config)).toMatchObject({ changes: [] })
  const user = await post(apiToken, '/users', { username: 'next', name: 'Next' })
  expect(user.id).toBeGreaterThan(deletedUserId)
  // The first ends the rollout, and the second goes back.
  for (const version of ['2', '1']) {
    expect(await post(deployToken, '/apps/shop/rollback')).toMatchObject({ version, state: 'live' })
  }
}
