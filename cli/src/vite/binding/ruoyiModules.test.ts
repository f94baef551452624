import { expect, test } from 'vitest'
import { buildApp } from '../fixtures/buildApp.ts'

const sources = (page: string, options = '') => ({
  'src/app.ts': `import { defineApp } from '@portico/shared'
    import { saver } from './saver.js'
    export default defineApp({
      name: 'posts', title: 'Posts', dialect: 'ruoyi', ${options}
      pages: { main: { path: '/post', title: 'Posts', component: () => import('./Page.vue'), ${page} } },
      setup({ app }) { app.config.globalProperties.saver = saver },
    })`,
  'src/saver.js': 'export const saver = HTMLAnchorElement.prototype',
  'src/utils/request.js': "export default () => 'the old helper'",
  'src/Page.vue': `<script setup>
    import { checkPermi } from '@portico/shared'
    import request from './utils/request.js'
    request(checkPermi(['AC_1']))
  </script>
  <template><p v-hasPermi="['system:post:add']">{{ request() }}</p></template>`,
})

const REPLACES = "replaces: '/system/post'"

test("a moved page gets the dialect's helper and its app's checks, and its setup may need a browser", async () => {
  const { manifest, files } = await buildApp(sources(REPLACES))
  const code = Object.values(files).join()
  expect(manifest).toMatchObject({ backend: true, pages: [{ replaces: '/system/post' }] })
  expect(code).not.toContain('the old helper')
  for (const part of ['repeatSubmit', 'checksFor', 'HTMLAnchorElement'])
    expect(code).toContain(part)
})

test('an app of the dialect that is not for the back end keeps its own modules', async () => {
  const { manifest, files } = await buildApp(sources('', "otherCodes: ['system:post:add'],"))
  const code = Object.values(files).join()
  expect(manifest.backend).toBeUndefined()
  expect(code).toContain('the old helper')
  expect(code).not.toContain('repeatSubmit')
})

test("once an app lists any of the back end's codes, it must list all that it checks", async () => {
  await expect(buildApp(sources(REPLACES, "otherCodes: ['system:post:edit'],"))).rejects.toThrow(
    `no code "system:post:add". Did you mean "system:post:edit"? List the back end's codes`,
  )
})
