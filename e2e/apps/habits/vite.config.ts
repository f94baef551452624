import { portico } from '@portico/cli/vite'
import autoImport from 'unplugin-auto-import/vite'
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers'
import components from 'unplugin-vue-components/vite'
import { defineConfig } from 'vite'

const forFilesPage = { include: /FilesPage\.vue/, resolvers: [ElementPlusResolver()], dts: false }

export default defineConfig({
  build: { sourcemap: true },
  plugins: [
    components(forFilesPage),
    portico({ version: '1.0.0' }),
    autoImport({ ...forFilesPage, imports: ['vue'] }),
  ],
})
