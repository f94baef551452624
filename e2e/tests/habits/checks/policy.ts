import { expect, test } from '../fixtures/test.ts'

const REFUSAL = /Content Security Policy|The portal's policy refuses/

/** Each way for markup to run script. One that ran would say so on the console. */
function injections(host: (name: string) => string): string {
  const code = (way: string) => `console.info(\`Injected: ${way}\`)`
  const page = (way: string) => `<script>${code(way)}</script>`
  const framed = (html: string) => `<iframe srcdoc="${html}"></iframe>`
  return [
    `<img src="data:," onerror="${code('a handler')}">`,
    `<a href="javascript:${code('a link')}">A link</a>`,
    `<iframe src="javascript:${code('a frame')}"></iframe>`,
    `<iframe src="data:text/html,${page('a data frame')}"></iframe>`,
    `<object data="data:text/html,${page('an object')}"></object>`,
    `<embed src="data:text/html,${page('an embed')}">`,
    framed(page('srcdoc')),
    framed(`<script src='data:text/javascript,${code('a data script')}'></script>`),
    ...['media', 'calls', 'frames'].map((name) =>
      framed(`<script src=${host(name)}/script.js></script>`),
    ),
  ].join('')
}

export function checkPolicy() {
  test('the policy lets ordinary code run, and no injected markup', async ({
    page,
    visit,
    place,
    service,
    complaints,
  }) => {
    const logged: string[] = []
    page.on('console', (message) => logged.push(message.text()))
    const count = (pattern: RegExp) => logged.filter((text) => pattern.test(text)).length
    const host = (name: string) => `http://${name}.localhost:${service.port}`
    const heading = (frame: string) => page.getByTitle(frame).contentFrame().getByRole('heading')
    const comment = page.getByLabel('Comment')
    await visit('/policy')

    await test.step('styles, WebAssembly, workers, blobs and frames need no setting', async () => {
      await expect(page.getByLabel('Results').getByRole('listitem')).toHaveText([
        'WebAssembly: compiled',
        'File worker: compiled',
        'Inline worker: compiled',
        'Blob worker: ran',
        'Blob URL: read',
        'Data URL: read',
      ])
      await expect(page.locator('.styled-late')).toHaveCSS('color', 'rgb(1, 2, 3)')
      await expect(heading('Preview')).toHaveText('Preview')
      await expect(heading('Receipt')).toHaveText('Receipt')
      expect(count(REFUSAL)).toBe(0)
    })
    complaints.allow(REFUSAL)

    await test.step('another host has the one use that its setting gives', async () => {
      const usesOf = (origin: string) =>
        page.evaluate(async (url) => {
          const image = Object.assign(new Image(), { src: url })
          const [shown, called] = await Promise.allSettled([image.decode(), fetch(url)])
          return { image: shown.status === 'fulfilled', call: called.status === 'fulfilled' }
        }, `${origin}/dot.svg`)
      expect(await usesOf(host('media'))).toEqual({ image: true, call: false })
      expect(await usesOf(host('calls'))).toEqual({ image: false, call: true })
      expect(await usesOf(host('frames'))).toEqual({ image: false, call: false })

      const frame = (name: string) => `<iframe title=${name} src=${host(name)}/receipt></iframe>`
      await comment.fill(frame('frames') + frame('media'))
      await expect(heading('frames')).toHaveText('Receipt')
      await expect.poll(() => count(/frame-src/)).toBe(1)
    })

    await test.step('a form with an inline handler does not reload the page', async () => {
      await page.getByLabel('Old forms').check()
      await page.getByLabel('Keyword').press('Enter')
      await page.getByRole('button', { name: 'Look up' }).click()
      await expect.poll(() => count(/inline event handler/)).toBeGreaterThanOrEqual(2)
      await expect(comment).not.toBeEmpty()
      expect(page.url()).not.toContain('?')
    })

    await test.step('injected markup runs no script', async () => {
      const refusals = () => count(/Content Security Policy directive.*script-src/s)
      const before = refusals()
      await comment.fill(injections(host))
      await page.getByRole('link', { name: 'A link' }).click()
      await expect.poll(refusals).toBe(before + 11)

      // As a page it loads itself, and as a script it is sound.
      await comment.fill(`/*<script src="#"></script>*/ console.info('Injected: a blob')`)
      await page.getByRole('button', { name: 'Open as an attachment' }).click()
      await expect.poll(refusals).toBe(before + 12)
      expect(count(/^Injected/)).toBe(0)
    })

    if (place === 'published') return
    await test.step('development explains each refusal, with the way out', async () => {
      for (const words of [
        `refuses a call to ${host('media')}.*PORTICO_CONNECT_ORIGINS`,
        `refuses an image or media file from ${host('calls')}.*PORTICO_MEDIA_ORIGINS`,
        `refuses a frame of ${host('media')}.*PORTICO_FRAME_ORIGINS`,
        'refuses an inline handler.*its own origin',
      ]) {
        await expect.poll(() => logged).toContainEqual(expect.stringMatching(words))
      }
    })
  })
}
