import type { Locator } from '@playwright/test'
import { activity, HIDDEN, isDrawing, SHOWN } from '../fixtures/activity.ts'
import { expect, test } from '../fixtures/test.ts'

const INK = 'rgb(1, 2, 3)'

export function checkNeighbours() {
  test('an app’s habits stay its own', async ({ page, shell, place, visit, service }) => {
    const text = (words: string) => page.getByText(words, { exact: true })
    const download = page.getByTitle('A download')
    const box = page.locator('.el-message-box')
    async function expectStyled(words: string) {
      await expect(text(words)).toHaveCSS('color', INK)
      await expect(text(words)).toHaveCSS('letter-spacing', '3px')
    }
    await visit('/neighbours')

    await test.step('they work', async () => {
      await shell.button('Toast').click()
      await shell.button('Blink').click()
      for (const words of ['Styled at run time', 'Teleported', 'A toast']) await expectStyled(words)
      await expect(text('Before the note')).toBeAttached()
      await expect(download).toBeAttached()
      await expect.poll(service.sockets).toBe(1)
      await expect.poll(() => page.workers().length).toBe(1)
      expect(await page.evaluate(isDrawing)).toBe(true)
      expect(await page.evaluate(activity)).toEqual(SHOWN)

      const call = page.waitForRequest(/from=habits/)
      await page.route(/from=habits/, (route) => route.fulfill({ json: {} }))
      await shell.button('Call').click()
      expect((await call).headers()).toMatchObject({ 'x-tenant': 'a', 'x-traced': 'yes' })

      await expect(shell.button('Ask')).toHaveClass(/el-button--small/)
      await shell.button('Ask').click()
      await expect(shell.button('OK')).toHaveClass(/el-button--small/)
      await shell.button('OK').click()
      await expect(box).toBeHidden()
    })

    await test.step('its styles and its fixed bar stay in its area', async () => {
      await expect(page.locator('nav').first()).toHaveCSS('letter-spacing', 'normal')
      await expect(page.locator('nav a').first()).not.toHaveCSS('color', /1, 2, 3|255, 0, 0/)
      const edges = async (part: Locator) => {
        const { x = 0, y = 0, height = 0 } = (await part.boundingBox()) ?? {}
        return [x, y + height].map(Math.round)
      }
      await text('The end').scrollIntoViewIfNeeded()
      expect(await edges(text('A fixed bar'))).toEqual(await edges(shell.main))
    })
    if (place === 'dev') return

    await test.step('a neighbour gets none of them', async () => {
      const call = page.waitForRequest(/\/api\/apps\/business\//)
      await shell.open('News')
      expect(Object.keys((await call).headers()).join()).not.toMatch(/x-tenant|x-traced/)
      for (const words of ['A banner', 'Teleported', 'A toast']) {
        await expect(text(words)).toBeHidden()
      }
      expect(await page.evaluate(activity)).toEqual(HIDDEN)

      await shell.open('Popups')
      await shell.button('Ink').click()
      await shell.button('Ink').click()
      await expect(shell.button('Ink')).toHaveCSS('color', 'rgb(0, 0, 128)')
      await expect(page.locator('style#ink')).toHaveCount(2)
      await shell.button('Box').click()
      await expect(shell.button('OK')).not.toHaveClass(/el-button--small/)
      await shell.button('OK').click()
      await expect(box).toBeHidden()

      const upload = page.waitForRequest(/\/lab\/files$/)
      await page.route(/\/lab\/files$/, (route) => route.fulfill({ json: {} }))
      await shell.button('Upload').click()
      expect((await upload).headers()['content-type']).toMatch(/^multipart\/form-data/)
    })

    await test.step('they end with its last tab', async () => {
      await shell.tab('Neighbours').click()
      await shell.button('Load').click()
      await expect(text('Busy')).toBeVisible()
      await page.getByRole('button', { name: 'Close Neighbours' }).dispatchEvent('click')
      for (const words of ['Busy', 'A banner', 'Teleported', 'A toast']) {
        await expect(text(words)).toHaveCount(0)
      }
      await expect(page.locator('body')).not.toHaveClass(/el-loading/)
      await expect.poll(() => page.evaluate(activity)).toEqual({})
      await expect.poll(service.sockets).toBe(0)
      await expect.poll(() => page.workers().length).toBe(0)
      expect(await page.evaluate(isDrawing)).toBe(false)
      expect(await page.locator('style').allTextContents()).not.toContainEqual(
        expect.stringContaining('--ink'),
      )
    })

    await test.step('a library works again, and the page has one of each', async () => {
      await shell.open('Neighbours')
      await shell.button('Toast').click()
      for (const words of ['Styled at run time', 'A toast']) await expectStyled(words)
      await expect(text('A banner')).toHaveCount(1)
      await expect(text('Before the note')).toHaveCount(0)
      await expect(download).toHaveCount(0)
      await expect.poll(service.sockets).toBe(1)
      expect(await page.evaluate(activity)).toEqual(SHOWN)

      await shell.prefer('简体中文')
      await expect(text('暂无数据').filter({ visible: true })).toBeVisible()
      await expect(shell.button('Ask')).toHaveClass(/el-button--small/)
      await shell.button('Load').click()
      await expect(text('Busy')).toBeVisible()
    })
  })
}
