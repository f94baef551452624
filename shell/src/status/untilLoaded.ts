const RETRY_MS = 2000
const ATTEMPTS = 3

/**
 * Loads a part of the shell that the page is useless without. If it keeps failing while the server
 * answers, this page is older than the server's files, and only a fresh one can help.
 */
export async function untilLoaded<Module>(load: () => Promise<Module>): Promise<Module> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await load()
    } catch (error) {
      console.error(error)
      if (attempt >= ATTEMPTS && (await serverAnswers())) location.reload()
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    }
  }
}

function serverAnswers(): Promise<boolean> {
  return fetch('/healthz').then(
    (response) => response.ok,
    () => false,
  )
}
