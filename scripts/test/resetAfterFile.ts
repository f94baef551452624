import { afterAll, vi } from 'vitest'

// The next file in this worker gets our own modules afresh, and only the libraries as they are.
afterAll(() => {
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals().resetModules()
})
