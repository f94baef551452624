import { classicManifest } from '@portico/shared/contract'
import { expect, test } from 'vitest'
import { releaseOf, startReleases } from './fixtures/startReleases.ts'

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
