import { classicManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { addCode } from '../../access/audit/fixtures/trail.ts'
import { buildOf } from '../../fixtures/builds.ts'
import { refusal } from '../../fixtures/client.ts'
import { startPortal } from '../../fixtures/startPortal.ts'
import { readSettings } from '../../index.ts'
import { LOOPBACK, serve } from '../hosted/fixtures/serve.ts'
import { ORIGINS, PORTAL } from '../origins/fixtures/startIsolated.ts'
import { APP, because, startReleases } from '../releases/fixtures/startReleases.ts'

test('only an admin trusts an app or moves it, and a silent config file does neither', async () => {
  const { admin, actAs, ci } = await startReleases(ORIGINS)
  const editor = await actAs('sales', { nodes: [await addCode(admin, 'system:app:edit')] })

  expect((await editor.patch(APP, { isolated: true })).status).toBe(200)
  expect(await editor.patch(APP, { isolated: false })).toMatchObject(refusal(403, 'isolated'))
  expect(await editor.patch(APP, { origin: 'https://a.test' })).toMatchObject(
    refusal(403, 'origin'),
  )
  expect((await ci.call('PATCH', APP, { isolated: false })).status).toBe(401)

  const { body: config } = await admin.get('/api/system/config')
  expect(config.apps).toContainEqual({ name: 'shop', isolated: true })
  await admin.post('/api/system/config', { version: 1, apps: [{ name: 'shop', lookups: true }] })
  expect((await admin.get(APP)).body).toMatchObject({ lookups: true, isolated: true })
  expect((await admin.patch(APP, { isolated: false })).body.isolated).toBe(false)
})

test('an origin that could not work, or would not keep the app apart, is refused with the reason', async () => {
  const { admin } = await startPortal({ ...ORIGINS, appOrigins: LOOPBACK, classicApps: true })
  await admin.post('/api/system/apps', { name: 'blog', origin: 'https://Blog.test/' })
  for (const [origin, cause] of [
    [PORTAL, 'portal’s own'],
    ['https://blog.test:443', 'belongs to the app blog'],
    ['https://crm.apps.example.com', 'belongs to the app crm'],
    ['http://10.0.0.5:8081', 'no plain http'],
    ['https://a.test/path', 'no path'],
    ['https://a.test; script-src *', 'no path'],
  ]) {
    expect.soft(await admin.patch(APP, { origin }), origin).toMatchObject(because(400, cause))
  }
  const isolated = { isolated: true }
  expect(await admin.patch('/api/system/apps/system', isolated)).toMatchObject(
    because(409, 'console'),
  )

  const team = await serve((_, response) =>
    response.setHeader('access-control-allow-origin', '*').end('<script></script>'),
  )
  const hosted = { name: 'crm', format: 'classic', entryUrl: team.origin }
  const refused = because(409, 'Publish it to the portal instead')
  expect(await admin.post('/api/system/apps', { ...hosted, ...isolated })).toMatchObject(refused)
  await admin.post('/api/system/apps', hosted)
  expect(await admin.patch('/api/system/apps/crm', isolated)).toMatchObject(refused)
})

test('with no settings, isolation says which it needs', async () => {
  const { admin, url } = await startPortal()
  expect(await admin.patch(APP, { isolated: true })).toMatchObject(because(409, 'PORTICO_APP_URL'))
  for (const origin of [url, 'http://intranet:8081']) {
    expect(await admin.patch(APP, { origin })).toMatchObject(because(400, 'PORTICO_PUBLIC_URL'))
  }
  const withAppUrl = (PORTICO_APP_URL: string, PORTICO_PUBLIC_URL?: string) => () =>
    readSettings({ PORTICO_APP_URL, PORTICO_PUBLIC_URL })
  expect(withAppUrl('https://apps.example.com/{app}', PORTAL)).toThrow('{app} in its first label')
  expect(withAppUrl('https://{app}.example.com')).toThrow('PORTICO_PUBLIC_URL')
  expect(withAppUrl('http://{app}.example.com', PORTAL)).toThrow('no plain http')
})

test('an isolated classic app needs no PORTICO_CLASSIC_APPS, until it is to be trusted', async () => {
  const { admin, portal } = await startPortal(ORIGINS)
  await admin.post('/api/system/apps', { name: 'crm', isolated: true })
  const manifest = classicManifest({ name: 'crm', version: '1', entry: 'index.html' })
  await portal.publish(buildOf(manifest, { 'index.html': '' }))
  expect(await admin.patch('/api/system/apps/crm', { isolated: false })).toMatchObject(
    because(409, 'PORTICO_CLASSIC_APPS'),
  )
})
