import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [vue()],
  test: {
    include: ['{apps,cli,scripts,server,shared,shell}/**/*.test.ts'],
    // Tests start real servers, databases and builds. Their limits only catch a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
