import type { Page } from '@playwright/test'

/** When any of the page's frames has painted such an element, on the clock that they all share. */
export function paintedAnywhere(page: Page, selector: string): Promise<number> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`No frame painted ${selector}.`)), 30_000).unref()
    const look = (frame: Pick<Page, 'evaluate'>): unknown =>
      frame
        .evaluate(async (wanted) => performance.timeOrigin + (await painted(wanted)), selector)
        .then((time) => (page.off('framenavigated', look), resolve(time)))
        // The frame has gone, or gone on to another document.
        .catch(() => {})
    page.on('framenavigated', look).frames().forEach(look)
  })
}

export async function clickTo(page: Page, href: string, selector: string): Promise<number> {
  const end = paintedAnywhere(page, selector)
  const start = await page.evaluate((wanted) => {
    const now = performance.timeOrigin + performance.now()
    document.querySelector<HTMLElement>(`a[href$="${wanted}"]`)?.click()
    return now
  }, href)
  return (await end) - start
}
