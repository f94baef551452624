/** After an upgrade of the server, this page asks for files that are gone. False if it cannot tell. */
export async function isOutdated(): Promise<boolean> {
  const entry = document.querySelector('script[type="module"]')?.getAttribute('src')
  try {
    const response = await fetch('/', { signal: AbortSignal.timeout(3000) })
    return response.ok && !!entry && !(await response.text()).includes(entry)
  } catch {
    return false
  }
}
