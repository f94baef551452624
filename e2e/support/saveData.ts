import type { BrowserContext } from '@playwright/test'

/** Turns on the browser's data saver, under which the shell fetches nothing unasked. */
export async function saveData(context: BrowserContext): Promise<void> {
  await context.addInitScript(
    "Object.defineProperty(navigator.connection, 'saveData', { value: true })",
  )
}
