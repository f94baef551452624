import { closableLoading } from '@portico/shared/contract'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { compress } from './build/compress.ts'
import { copiedLibraries } from './build/copiedLibraries.ts'
import { elementPlusStyles } from './build/elementPlusStyles.ts'
import { frames } from './build/frames.ts'
import { icons } from './build/icons.ts'
import { lazyButtonColours } from './build/lazyButtonColours.ts'
import { lazyFetchAdapter } from './build/lazyFetchAdapter.ts'
import { olderBrowsers } from './build/olderBrowsers.ts'
import { patchQiankun } from './build/patchQiankun.ts'
import { runtime } from './build/runtime.ts'

/** Each name costs the importer bytes. Every page has the first two, and the rest are tiny or in no hurry. */
const NOT_PRELOADED =
  /\/(rolldown-runtime|libraries|appErrors|blame|createJudge|readError|reportFailure|tellFailure)-\w+\.js$/

export default defineConfig({
  base: '/_/',
  plugins: [
    vue(),
    runtime(),
    olderBrowsers(),
    frames(),
    elementPlusStyles(),
    closableLoading(),
    copiedLibraries(),
    lazyButtonColours(),
    lazyFetchAdapter(),
    icons(),
    patchQiankun(),
    compress(),
  ],
  // qiankun then shares Element Plus's copy.
  resolve: { alias: [{ find: /^lodash(?=\/)/, replacement: 'lodash-es' }], dedupe: ['lodash-es'] },
  define: { __VUE_I18N_LEGACY_API__: false, __INTLIFY_PROD_DEVTOOLS__: false },
  optimizeDeps: { rolldownOptions: { plugins: [patchQiankun()] } },
  build: {
    reportCompressedSize: false,
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) =>
        hostType === 'js' ? files.filter((file) => !NOT_PRELOADED.test(file)) : files,
    },
    // On a busy machine this warns of a slow build, in the middle of a first `npm start`.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
})
