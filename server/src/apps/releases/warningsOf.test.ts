import { classicManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { ORIGINS } from '../origins/fixtures/startIsolated.ts'
import { APP, releaseOf, startReleases } from './fixtures/startReleases.ts'

test('the upload of a classic build says when its page names its files by absolute URLs', async () => {
  const { ci } = await startReleases({ classicApps: true })
  let count = 1
  async function warningsFor(page: string): Promise<string[] | undefined> {
    const version = String(++count)
    const { status, body } = await ci.upload(
      releaseOf(
        version,
        classicManifest({ name: 'shop', version, entry: 'index.html' }),
        { path: 'index.html', content: page.replace('VERSION', version) },
        { path: 'css/app.css' },
      ),
    )
    expect(status).toBe(200)
    return body.warnings
  }

  for (const [page, url] of [
    ['<script src="/index.js"></script>', '/index.js'],
    ['<link href=/shop/css/app.css?v=1 rel=stylesheet>', '/shop/css/app.css'],
    ["<script>import('/index.js')</script>", '/index.js'],
    ['<script src="//localhost:7100/index.js"></script>', '//localhost:7100/index.js'],
  ]) {
    expect(await warningsFor(page)).toEqual([expect.stringContaining(`asks for ${url},`)])
  }

  const sound = `<script src="index.js"></script><link href="./css/app.css" rel="stylesheet">
    <script src="/apps/shop/VERSION/index.js"></script><script src="/settings.js"></script>
    <script src="https://cdn.example.com/vue.js"></script>`
  expect(await warningsFor(sound)).toBeUndefined()
})

test('the upload of a classic build says that inline handlers need the app’s own origin', async () => {
  const { admin, ci } = await startReleases({ ...ORIGINS, classicApps: true })
  let count = 1
  async function warningsFor(page: string, script = ''): Promise<string[] | undefined> {
    const version = String(++count)
    const manifest = classicManifest({ name: 'shop', version, entry: 'index.html' })
    const files = [
      { path: 'index.html', content: page },
      { path: 'js/app.js', content: script },
    ]
    const { status, body } = await ci.upload(releaseOf(version, manifest, ...files))
    expect(status).toBe(200)
    return body.warnings
  }
  const form = '<form onsubmit="return false"><input name=q></form>'

  expect(await warningsFor(form)).toEqual([
    expect.stringMatching(/^index.html has an inline handler, onsubmit,.*own origin/),
  ])
  for (const script of [
    'h("form",{attrs:{onsubmit:"return false"}})',
    'h("form", { id: "a", "onsubmit": `search()` })',
    'box.innerHTML="<form onsubmit=\\"search()\\">"',
  ]) {
    expect(await warningsFor('', script)).toEqual([expect.stringMatching(/^js.app.js.*onsubmit/)])
  }
  const sound = `a.onload=b;h("a",{onClick:c,online:"Online now",onclick:"onClick"})
    h("img",{attrs:{src:e.image,ondragstart:"return false"}})`
  expect(await warningsFor('', sound)).toBeUndefined()

  await admin.patch(APP, { isolated: true })
  expect(await warningsFor(form)).toBeUndefined()
})
