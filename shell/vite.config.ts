import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { compress } from './build/compress.ts'
import { icons } from './build/icons.ts'
import { patchQiankun } from './build/patchQiankun.ts'
import { runtime } from './build/runtime.ts'

export default defineConfig({
  base: '/_/',
  plugins: [vue(), runtime(), icons(), patchQiankun(), compress()],
  define: { __VUE_I18N_LEGACY_API__: true, __INTLIFY_PROD_DEVTOOLS__: false },
  optimizeDeps: { rolldownOptions: { plugins: [patchQiankun()] } },
  build: { reportCompressedSize: false, modulePreload: { polyfill: false } },
})
