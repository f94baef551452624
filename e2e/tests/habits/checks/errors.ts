import { expect, test } from '../fixtures/test.ts'

const TOLD = 'Something went wrong in Habits.'

export function checkErrors() {
  test('errors reach the user, trackers and the team', async ({
    page,
    place,
    portal,
    request,
    visit,
    complaints,
    shell,
  }) => {
    complaints.allow(
      /threw|rejected|Later|It was shown|ApiError|absent|abort|^(Error: )?(no|cancel)\b|^(undefined)?$/i,
    )
    await page.addInitScript(() => {
      const heard = (window['heard'] = [])
      addEventListener('error', ({ message }) => heard.push(message))
      addEventListener('unhandledrejection', ({ reason }) => heard.push(String(reason)))
    })
    const heard = () => page.evaluate(() => window['heard'].join('\n'))
    const click = (name: string) => page.getByRole('button', { name, exact: true }).click()
    const messages = page.locator('.el-message')
    async function expectOnly(text: string | RegExp) {
      await expect(messages).toHaveText([text])
      await messages.locator('.el-message__closeBtn').click()
      await expect(messages).toHaveCount(0)
    }
    async function counted() {
      const text = await (await request.get(`${portal.url}/metrics`)).text()
      const of = (kind: string) =>
        Number(text.match(`portico_app_${kind}_total{app="habits".* (\\d+)`)?.[1] ?? 0)
      return { opens: of('opens'), errors: of('errors') }
    }
    const before = await counted()
    await visit('/errors')

    await test.step('what is no failure, or is shown already, adds no message', async () => {
      await click('Ask')
      await click('Cancel')
      await click('Abort')
      await click('Resize')
      await expect.poll(heard).toMatch(/cancel[^]*AbortError[^]*ResizeObserver loop/)
      await click('Say so and throw')
      // Longer than a message of the shell's would take to follow.
      await page.waitForTimeout(500)
      await expectOnly('The name is taken.')
    })

    await test.step('each failed action is told, and heard on the window', async () => {
      for (const [name, text] of [
        ['Throw in a handler', 'A <b>handler</b> threw.'],
        ['Throw in a handler', 'A <b>handler</b> threw.'],
        ['Throw in a timer', 'A timer threw.'],
        ['Reject a promise', 'A promise was rejected.'],
        ['Reject with a word', '\nno'],
      ]) {
        await click(name)
        await expectOnly(`${TOLD} Your last action may not have been completed.`)
        expect(await heard()).toContain(text)
      }
      await click('Lose a call')
      await expectOnly(/^Something went wrong in Habits\. (?!Your last)/)
    })
    if (place === 'dev') return

    await test.step('a hidden app’s error is its own, and its message waits for it', async () => {
      await click('Throw on a signal')
      await click('Reject on a signal')
      await shell.open('News')
      for (const type of ['habits:throw', 'habits:reject']) {
        await page.evaluate((type) => dispatchEvent(new Event(type)), type)
      }
      await page.waitForTimeout(500)
      await expect(messages).toHaveCount(0)
      await shell.tab('Errors').click()
      await expect(messages).toContainText(TOLD)
    })

    await test.step('the release has them, unless this is only development', async () => {
      const [opens, errors] = place === 'published' ? [1, 9] : [0, 0]
      const after = { opens: before.opens + opens, errors: before.errors + errors }
      await expect.poll(counted).toEqual(after)
      if (place !== 'published') return
      const listed = await page.request.get('/api/system/apps/habits/releases/1.0.0/errors')
      const { items } = await listed.json()
      const stack = expect.stringMatching(/^at src\/pages\/ErrorsPage\.vue:/)
      expect(items).toContainEqual(expect.objectContaining({ message: 'Later.', stack }))
      expect(items).toContainEqual(
        expect.objectContaining({
          message: 'Error: A <b>handler</b> threw.',
          stack: expect.stringMatching(/^at src\/pages\/ErrorsPage\.vue:6:\d+\n/),
          count: 2,
          users: 1,
        }),
      )
    })
  })
}
