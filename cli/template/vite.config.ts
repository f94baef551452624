import { portico } from '@portico/cli/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [portico()],
  test: { environment: 'happy-dom' },
})
