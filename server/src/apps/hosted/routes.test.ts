import { expect, test } from 'vitest'
import { page, SHOP } from '../../fixtures/builds.ts'
import { refusal } from '../../fixtures/client.ts'
import { startPortal } from '../../fixtures/startPortal.ts'
import { because } from '../releases/fixtures/startReleases.ts'
import { LOOPBACK, serve } from './fixtures/serve.ts'

const APPS = '/api/system/apps'
const BLOG = { ...SHOP, name: 'blog', pages: [page('/blog/posts', 'blog:post')], widgets: [] }
const CORS = { 'access-control-allow-origin': '*' }
const HTML = '<!doctype html><script src="app.js"></script>'

/** Serves the blog in every folder. The folder's name says what is wrong with it there. */
async function host(manifest: object = BLOG) {
  const asked: string[] = []
  const server = await serve(({ url = '' }, response) => {
    asked.push(url)
    const [, folder = '', file] = url.split('/')
    const isEntry = file === 'index.js'
    if (folder === 'slow') return
    if (folder === 'missing') return response.writeHead(404).end()
    if (folder === 'moved') return response.writeHead(302, { location: '/target/' }).end()
    response.writeHead(200, {
      ...(folder === 'closed' || (folder === 'half-closed' && isEntry) ? {} : CORS),
      ...(folder === 'foreign' && { 'access-control-allow-origin': 'https://example.com' }),
      'content-type': isEntry && folder !== 'untyped' ? 'text/javascript' : 'text/plain',
    })
    const bodies: Record<string, string> = { html: HTML, huge: ' '.repeat(2 ** 20 + 1), odd: '{}' }
    return response.end(bodies[folder] ?? JSON.stringify(manifest))
  })
  return { ...server, asked }
}

test('registering proposes nodes and grants none, and the manifest can be read again', async () => {
  const { admin, actAs } = await startPortal({ appOrigins: LOOPBACK })
  const manifest = { ...BLOG }
  const { origin } = await host(manifest)
  const blog = { name: 'blog', entryUrl: `${origin}/v1` }

  expect((await admin.post(`${APPS}/inspect`, blog)).body.nodes).toMatchObject([
    { key: 'blog', type: 'directory' },
    { key: 'blog.posts', path: '/blog/posts', code: 'blog:post:list' },
  ])
  expect((await admin.get(`${APPS}/blog`)).status).toBe(404)
  const made = await admin.post(APPS, { ...blog, apiUrl: origin, props: { tone: 'dry' } })
  expect(made).toMatchObject({ status: 201, body: { ...blog, version: '1', apiUrl: origin } })
  const user = await actAs('sales', { nodes: ['blog.posts'] })
  expect((await user.session()).apps).toMatchObject([
    { entry: `${origin}/v1/index.js`, format: 'module', props: { tone: 'dry' } },
  ])

  Object.assign(manifest, { version: '2', pages: [...BLOG.pages, page('/blog/tags', 'blog:tag')] })
  const refresh = (folder: string) =>
    admin.post(`${APPS}/blog/refresh`, { entryUrl: `${origin}/${folder}/portico.json` })
  expect((await refresh('v2')).body.added.pages).toEqual(['/blog/tags'])
  expect((await refresh('missing')).status).toBe(400)
  expect((await admin.post(`${APPS}/blog/refresh`, undefined)).status).toBe(200)
  expect(await user.session()).toMatchObject({
    apps: [{ version: '2', entry: `${origin}/v2/index.js` }],
    permissions: ['blog:post:list'],
  })
  expect(await admin.post(`${APPS}/blog/rollback`, {})).toMatchObject(because(409, 'is hosted at'))
  expect(await admin.post(`${APPS}/shop/refresh`, {})).toMatchObject(because(409, 'not hosted'))
})

test('each mistake says what to change, and registers nothing', async () => {
  const [{ origin, asked }, stopped, outside] = [await host(), await host(), await host()]
  const { admin, url } = await startPortal({ appOrigins: [origin, stopped.origin] })
  const register = (entryUrl: string, more = {}) =>
    admin.post(APPS, { name: 'blog', entryUrl, ...more })
  const slow = register(`${origin}/slow/`)
  stopped.stop()

  for (const [entryUrl, cause] of [
    [`${origin}/missing/`, 'portico.json answered 404'],
    [`${origin}/moved/`, `redirects to ${origin}/target/`],
    [`${origin}/closed/`, `Access-Control-Allow-Origin: ${url}`],
    [`${origin}/foreign/`, 'CORS'],
    [`${origin}/half-closed/`, 'index.js (CORS)'],
    [`${origin}/untyped/`, 'Content-Type: text/javascript'],
    [`${origin}/html/`, 'a web page, not a manifest'],
    [`${origin}/huge/`, 'larger than 1 MB'],
    [`${origin}/odd/`, 'portico.json is not valid'],
    [stopped.origin, 'cannot be reached (ECONNREFUSED)'],
    [outside.origin, `Add ${outside.origin} to PORTICO_APP_ORIGINS`],
  ]) {
    const reply = await register(entryUrl)
    expect(reply).toMatchObject(because(400, cause))
    expect(reply).toMatchObject(refusal(400, 'entryUrl'))
  }
  const good = `${origin}/good/`
  expect(await register(good, { name: 'news' })).toMatchObject(because(400, 'of the app blog'))
  expect(await register(good, { apiUrl: outside.origin })).toMatchObject(refusal(400, 'apiUrl'))
  const classic = await register(`${origin}/html/`, { format: 'classic' })
  expect(classic).toMatchObject(because(409, 'PORTICO_CLASSIC_APPS'))
  expect(await slow).toMatchObject(because(400, 'within 5 seconds'))

  expect([asked.includes('/target/'), outside.asked]).toEqual([false, []])
  expect((await admin.get(APPS)).body.total).toBe(2)
})

test('a classic app is registered by its HTML, as one page with a wildcard path', async () => {
  const { admin, actAs } = await startPortal({ appOrigins: LOOPBACK, classicApps: true })
  const { origin } = await host()
  const app = { name: 'old', format: 'classic', title: { en: 'Old' } }
  const wrong = await admin.post(APPS, { ...app, entryUrl: `${origin}/odd/` })
  expect(wrong).toMatchObject(because(400, 'not a page with scripts'))

  await admin.post(APPS, { ...app, entryUrl: `${origin}/html/` })
  await admin.post(`${APPS}/old/refresh`, {})
  expect(await (await actAs('sales', { nodes: ['old.main'] })).session()).toMatchObject({
    apps: [{ ...app, entry: `${origin}/html/` }],
    menus: [{ type: 'page', path: '/old/*' }],
  })
})

test('reading a manifest again can be tried first, which changes nothing', async () => {
  const { admin, actAs } = await startPortal({ appOrigins: LOOPBACK })
  const manifest = { ...BLOG }
  const { origin } = await host(manifest)
  await admin.post(APPS, { name: 'blog', entryUrl: `${origin}/v1` })
  const reader = await actAs('sales', { nodes: ['blog.posts'] })
  const tryOut = async (values?: object) =>
    (await admin.post('/api/system/consequences', { act: 'app.refresh', id: 'blog', values })).body

  expect(await tryOut()).toEqual({ lines: [] })
  Object.assign(manifest, { version: '2', pages: [page('/blog/notes', 'blog:note')] })
  expect((await tryOut()).lines).toContain('• posts: 2 people')
  expect((await tryOut({ entryUrl: `${origin}/missing` })).refusal).toContain('404')
  expect((await reader.session()).permissions).toEqual(['blog:post:list'])
})
