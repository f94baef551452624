import { expect, test } from '@playwright/test'
import { drawDigits } from '../../../apps/depot/service/drawDigits.ts'
import { runScript } from '../../support/runScript.ts'
import { shellOf } from '../../support/shell.ts'
import { siteIn } from './fixtures/test.ts'

/** In each place, the digit that changes the picture least. */
function readDigits(picture: Buffer): string {
  const distance = (digits: string) =>
    drawDigits(digits).filter((b, at) => b !== picture[at]).length
  const digitAt = (place: number) =>
    [...'0123456789']
      .map((digit) => ({ digit, off: distance(digit.padStart(place + 1).padEnd(4)) }))
      .toSorted((a, b) => a.off - b.off)[0].digit
  return [0, 1, 2, 3].map(digitAt).join('')
}

test('npm start -- --backend shows an old system, of which one page has moved', async ({
  page,
}) => {
  const demo = runScript('start -- --backend', 'data')
  try {
    const { url, password } = await demo.ready()
    expect(demo.output()).toMatch(/depot.*admin.*clerk.*portal account.*admin.*manager/s)
    const shell = shellOf(page)
    await page.goto(`${url}/index`)
    const picture = await shell.button('Show another captcha').locator('img').getAttribute('src')
    const answer = readDigits(Buffer.from(picture.split(',')[1], 'base64'))
    await page.getByRole('textbox', { name: 'Captcha' }).fill(answer)
    await shell.submitSignIn('clerk', password)

    await siteIn(shell).getByRole('link', { name: 'Parts' }).click()
    await expect(shell.main.getByRole('row', { name: 'Gasket' })).toBeVisible()
    await expect(page).toHaveURL(`${url}/parts/stock/part`)
  } finally {
    await demo.terminate()
  }
})
