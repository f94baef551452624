/** Stores `value`, if given, and reads it. A browser that blocks third-party storage throws. */
export function remembered(key: string, value?: string): string | undefined {
  try {
    if (value) localStorage.setItem(key, value)
    return localStorage.getItem(key) ?? undefined
  } catch {
    return undefined
  }
}
