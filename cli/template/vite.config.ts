import { portico } from '@portico/cli/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [portico()],
  // The first test of a page also compiles it.
  test: { environment: 'happy-dom', testTimeout: 30_000 },
})
