import { portico } from '@portico/cli/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [portico(), react()],
  // The first test of a page also compiles it.
  test: { environment: 'happy-dom', testTimeout: 30_000 },
})
