import { portico } from '@portico/cli/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [portico(), react()],
  test: { environment: 'happy-dom' },
})
