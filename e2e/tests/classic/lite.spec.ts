import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { classicManifest, MANIFEST_FILE } from '@portico/shared/contract'
import { expect, heading, test } from './fixtures/test.ts'

// It finds its module in the way that vite-plugin-qiankun-lite does for the base `./`.
const PAGE = String.raw`<h1></h1><script>
  const url = (window.__INJECTED_PUBLIC_PATH_BY_QIANKUN__ || "").replace(/.\/$/, "") + "./main.js"
  const loading = import(url)
  const mount = async (props) => (await loading).mount(props)
  window.lite = { mount, async bootstrap() {}, async unmount() {} }
</script>`

const MAIN = `export const mount = ({ container }) => container.querySelector('h1').append('Lite')`

test('a page that takes its relative base for a pattern still finds its files', async ({
  page,
  shell,
  portal,
}) => {
  const folder = await mkdtemp(join(tmpdir(), 'portico-lite-'))
  const manifest = classicManifest({ name: 'lite', version: '1.0.0', entry: 'index.html' })
  const files = { [MANIFEST_FILE]: JSON.stringify(manifest), 'index.html': PAGE, 'main.js': MAIN }
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content)
  await portal.publish(folder)
  await rm(folder, { recursive: true })

  await shell.signIn('admin', '/lite/')
  await expect(heading(page)).toHaveText('Lite')
})
