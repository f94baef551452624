import { hash } from 'node:crypto'
import { join } from 'node:path'
import { brotliCompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { folderWith } from '../../fixtures/folders.ts'
import { startPortal } from '../../fixtures/startPortal.ts'
import type { Settings } from '../../index.ts'

const IMPORT_MAP = '{"imports":{"vue":"/_/assets/vue-1.js"}}'
const HTML = `<!doctype html><script type="importmap">${IMPORT_MAP}</script>`

async function visit(settings?: Partial<Settings>) {
  const shellDir = folderWith({
    'index.html': HTML,
    'assets/vue-1.js': 'code',
    'assets/vue-1.js.br': brotliCompressSync('code'),
    'icons/user.svg': '<svg/>',
  })
  return (await startPortal(settings, { shellDir })).visitor
}

test('every page URL gets the HTML, uncached, and nothing else does', async () => {
  const visitor = await visit()
  for (const path of ['/', '/login?redirect=/a', '/shop/orders/v1.2', '/_/frame/a.b', '/_/other']) {
    const { body, headers } = await visitor.get(path)
    expect([path, body, headers.get('cache-control')]).toEqual([path, HTML, 'no-store'])
  }
  for (const path of [
    '/_/assets/gone.js',
    '/_/assets/gone',
    '/_/x.css',
    '/favicon.ico',
    '/api/x',
    '/apps/shop',
    '/metrics/more',
  ]) {
    expect([path, (await visitor.get(path)).body.status]).toEqual([path, 404])
  }
})

test('hashed assets are immutable and come compressed', async () => {
  const visitor = await visit()
  const { body, headers } = await visitor.get('/_/assets/vue-1.js', { 'accept-encoding': 'br' })
  expect([body, headers.get('content-encoding')]).toEqual(['code', 'br'])
  expect(headers.get('cache-control')).toBe('public, max-age=31536000, immutable')
  const icon = await visitor.get('/_/icons/user.svg')
  expect(icon.headers.get('cache-control')).toBe('public, max-age=86400')
})

test('the policy allows each other host its one use, and no script but the portal’s own', async () => {
  const visitor = await visit({
    serviceOrigins: ['https://service.test'],
    mediaOrigins: ['https://media.test'],
    connectOrigins: ['https://calls.test'],
    frameOrigins: ['https://*.frames.test'],
  })
  const policy = (await visitor.get('/')).headers.get('content-security-policy') ?? ''
  expect(policy.split('; ')).toEqual([
    "default-src 'self' blob: data: https://media.test",
    `script-src 'self' 'wasm-unsafe-eval' 'sha256-${hash('sha256', IMPORT_MAP, 'base64')}'`,
    "style-src 'self' blob: data: https://media.test 'unsafe-inline'",
    "connect-src 'self' blob: data: https://calls.test wss://calls.test",
    "worker-src 'self' blob: data:",
    "frame-src 'self' blob: data: https://*.frames.test",
    "object-src 'self' blob: data:",
    "base-uri 'none'",
    "form-action 'self' https://calls.test",
    "frame-ancestors 'none'",
  ])
})

test('a visitor gets the brand and its logo without signing in', async () => {
  const file = join(folderWith({ 'logo.svg': '<svg/>' }), 'logo.svg')
  const visitor = await visit({ name: 'Intranet', logo: { file } })
  const { body } = await visitor.get('/api/portal')
  expect(body).toMatchObject({ brand: { name: 'Intranet', color: '#2f5bea' }, session: null })
  expect((await visitor.get(body.brand.logo)).body).toBe('<svg/>')
})
