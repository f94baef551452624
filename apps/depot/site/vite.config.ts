import { hash } from 'node:crypto'
import { join } from 'node:path'
import { MANIFEST_FILE, siteManifest } from '@portico/shared/contract'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type Plugin } from 'vite'

/** What `portico publish --site` would add, as the demo publishes a folder as it is. */
const addManifest: Plugin = {
  name: 'depot:manifest',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const contents = Object.values(bundle).map((file) => ('code' in file ? file.code : file.source))
    const version = `1.0.0-${hash('sha256', contents.join()).slice(0, 8)}`
    const title = { en: 'Depot' }
    const manifest = siteManifest({ name: 'depot', entry: 'index.html', version, title })
    this.emitFile({ type: 'asset', fileName: MANIFEST_FILE, source: JSON.stringify(manifest) })
  },
}

export default defineConfig({
  plugins: [vue(), addManifest],
  resolve: { alias: { '@': join(import.meta.dirname, 'src') } },
})
