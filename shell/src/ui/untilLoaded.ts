import { isOutdated } from './isOutdated.ts'

const RETRY_MS = 2000

/** Loads a part of the shell that the page is useless without, however long that takes. */
export async function untilLoaded<Module>(load: () => Promise<Module>): Promise<Module> {
  // Once only: a user who stays for their unsaved work needs the time to save it.
  let hasAskedToReload = false
  for (;;) {
    try {
      return await load()
    } catch (error) {
      console.error(error)
      if (!hasAskedToReload && (await isOutdated())) {
        hasAskedToReload = true
        location.reload()
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    }
  }
}
