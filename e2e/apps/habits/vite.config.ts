import { portico } from '@portico/cli/vite'
import autoImport from 'unplugin-auto-import/vite'
import { ElementPlusResolver } from 'unplugin-vue-components/resolvers'
import components from 'unplugin-vue-components/vite'
import { defineConfig } from 'vite'

const include = [/FilesPage\.vue/, /src\/app\.ts/]
const common = { include, resolvers: [ElementPlusResolver()], dts: false }

export default defineConfig({
  build: { sourcemap: true },
  plugins: [
    components(common),
    portico({ version: '1.0.0' }),
    autoImport({ ...common, imports: ['vue'], dirs: ['src/names'] }),
  ],
})
