import { portico } from '@portico/cli/vite'
import autoImport from 'unplugin-auto-import/vite'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [
    portico(),
    // What the old pages use without importing it.
    autoImport({
      imports: [
        'vue',
        'vue-router',
        'pinia',
        { '@/utils/dict': ['useDict'], '@/utils/ruoyi': ['selectDictLabel'] },
      ],
      dts: false,
    }),
  ],
  resolve: {
    alias: { '@': '/src' },
    extensions: ['.mjs', '.js', '.ts', '.jsx', '.tsx', '.json', '.vue'],
  },
  test: { environment: 'happy-dom' },
})
