import { once } from 'node:events'
import { request } from 'node:http'
import { json } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { classicManifest, RELEASE_LIMITS } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { ENTRY_CODE, page, SHOP } from '../../fixtures/builds.ts'
import { folderWith } from '../../fixtures/folders.ts'
import { archiveOf } from './fixtures/archiveOf.ts'
import { APP, because, releaseOf, startReleases } from './fixtures/startReleases.ts'

const CLASSIC = classicManifest({ name: 'shop', version: '2', entry: 'index.html' })
const HTML = { path: 'index.html', content: '<script src="index.js"></script>' }

const shellWith = (runtime: object) => ({
  shellDir: folderWith({ 'index.html': '<html>', 'runtime.json': JSON.stringify(runtime) }),
})

test('an upload goes live and reports what it adds and whose grants it puts to sleep', async () => {
  const { ci, actAs, addRole } = await startReleases({}, shellWith({ vue: '3.5.1' }))
  const user = await actAs('sales', { nodes: ['shop.orders', 'shop.stock'] })
  await addRole('untouched', { nodes: ['shop.orders'] })
  const pages = [SHOP.pages[0], page('/shop/returns', 'shop:return')]
  const build = releaseOf('2', { pages, requires: { vue: '^3.5.0' } })

  expect((await ci.upload(build)).body).toEqual({
    app: 'shop',
    version: '2',
    previous: '1',
    state: 'live',
    rollout: null,
    added: { pages: ['/shop/returns'], codes: ['shop:return:list'] },
    removed: { pages: ['/shop/stock'], codes: ['shop:stock:list'] },
    affectedRoles: ['sales0'],
  })
  expect((await user.session()).permissions).toEqual(['shop:order:list'])
  expect((await user.get('/apps/shop/2/index.js')).body).toBe(ENTRY_CODE)

  expect((await ci.upload(build)).status).toBe(200)
  expect(await ci.releases()).toMatchObject([
    { version: '2', state: 'live', files: 2, publishedBy: 'deploy token “CI”' },
    { version: '1', state: 'stored', publishedBy: null },
  ])
})

test('a refused upload names its cause and changes nothing', async () => {
  const { ci, admin } = await startReleases({}, shellWith({ vue: '3.5.1' }))
  const before = await admin.session()
  const withFile = (path: string, fields = {}) => releaseOf('2', {}, { path, ...fields })
  const many = Array.from({ length: RELEASE_LIMITS.files }, (_, index) => ({ path: `${index}` }))
  const chain = Array.from({ length: 70 }, (_, at) => {
    return { key: `d${at}`, parent: at ? `d${at - 1}` : undefined, title: { en: 'D' }, order: 0 }
  })
  const megabyte = gzipSync(Buffer.alloc(1024 ** 2))

  const cases: [Buffer, number, string, string?][] = [
    [releaseOf('1', {}, { path: 'more.js' }), 409, 'other content'],
    [releaseOf('2', { requires: { vue: '^4' } }), 409, 'vue ^4, but the portal provides 3.5.1'],
    [releaseOf('2', { requires: { react: '*' } }), 409, 'provides none'],
    [releaseOf('2', { requires: { vue: 'newest' } }), 400, 'requires.vue'],
    [releaseOf('2', { pages: [page('/shop/x', 'system:user')] }), 400, 'to the app system'],
    [releaseOf('2', { directories: chain }), 400, 'd64 lies more than 64 levels deep'],
    [releaseOf('2', { name: 'login' }), 400, 'reserved name'],
    [releaseOf('2', { name: 'other', pages: [] }), 400, 'of the app other, not of shop'],
    [releaseOf('2', { entry: 'main.js' }), 400, 'main.js is not in the build'],
    [releaseOf('2', CLASSIC, HTML), 409, 'PORTICO_CLASSIC_APPS'],
    [archiveOf([{ path: 'dist/portico.json' }]), 400, 'no portico.json at its root'],
    [withFile('../up.js'), 400, '"../up.js" is not inside'],
    [withFile('/root.js'), 400, 'not inside'],
    [withFile('a\\..\\b.js'), 400, 'not inside'],
    [withFile('link', { type: 'SymbolicLink', linkpath: 'index.js' }), 400, 'link is a link'],
    [withFile('index.js'), 400, 'twice'],
    [releaseOf('2', {}, ...many), 413, '5000 files'],
    [Buffer.concat(Array(151).fill(megabyte)), 413, '150 MB, unpacked'],
    [releaseOf('2').subarray(0, 200), 400, 'not a complete .tar.gz'],
    [withFile('short.js', { size: 9000 }), 400, 'not a complete .tar.gz'],
    [gzipSync(releaseOf('2')), 400, 'compressed twice'],
    [releaseOf('2'), 400, 'no role nobody', '?roles=nobody'],
    [releaseOf('2'), 400, '1 to 100', '?percent=0'],
    [releaseOf('2'), 400, 'precent', '?precent=5'],
    [releaseOf('2'), 400, 'no rollout', '?hold=true&percent=5'],
  ]
  for (const [build, status, cause, query] of cases) {
    expect(await ci.upload(build, query), cause).toMatchObject(because(status, cause))
  }
  expect(await admin.session()).toEqual(before)
  expect(await ci.releases()).toHaveLength(1)
})

test('an upload that is too long, breaks off or outlasts its token changes nothing', async () => {
  const { ci, admin, url } = await startReleases()
  const build = releaseOf('2')
  async function begin(length: number) {
    const authorization = `Bearer ${ci.token.token}`
    const headers = { authorization, 'content-type': 'application/gzip', 'content-length': length }
    const upload = request(`${url}${APP}/releases`, { method: 'POST', headers, agent: false })
    await new Promise((sent) => upload.write(build.subarray(0, 100), sent))
    return upload
  }

  const late = await begin(build.length)
  const isAdmitted = async () => (await admin.get(`${APP}/tokens`)).body.items[0].usedAt !== null
  await expect.poll(isAdmitted).toBe(true)

  const [tooLong] = await once(await begin(RELEASE_LIMITS.packedBytes + 1), 'response')
  expect(await json(tooLong)).toMatchObject({
    status: 413,
    detail: expect.stringContaining('50 MB, packed'),
  })
  const broken = await begin(build.length)
  await once(broken.destroy(), 'error')

  await admin.delete(`${APP}/tokens/${ci.token.id}`)
  const [refused] = await once(late.end(build.subarray(100)), 'response')
  expect(refused.resume().statusCode).toBe(401)
  expect((await admin.get(`${APP}/releases`)).body.total).toBe(1)
})

test('classic apps and other origins widen the page’s policy only by their settings', async () => {
  const policyOf = async ({ visitor }: Awaited<ReturnType<typeof startReleases>>) =>
    (await visitor.get('/')).headers.get('content-security-policy')
  expect(await policyOf(await startReleases({}, shellWith({})))).toContain(
    "; script-src 'self' 'wasm-unsafe-eval';",
  )

  const appOrigins = ['https://*.example.com']
  const started = await startReleases({ classicApps: true, appOrigins }, shellWith({}))
  expect(await policyOf(started)).toContain(
    "script-src 'self' https://*.example.com 'wasm-unsafe-eval' 'unsafe-eval'",
  )
  await started.admin.patch(APP, { props: { region: 'north' } })
  await started.ci.upload(releaseOf('2', CLASSIC, HTML))
  expect((await started.admin.session()).apps).toContainEqual(
    expect.objectContaining({
      format: 'classic',
      entry: '/apps/shop/2/index.html',
      props: { region: 'north' },
    }),
  )
})
