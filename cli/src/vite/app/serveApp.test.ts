import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { expectPage } from '../fixtures/expectPage.ts'
import { startPortal, type Portal } from '../fixtures/startPortal.ts'
import { entryWith, writeApp, type Files } from '../fixtures/writeApp.ts'

const HOME = `<script setup>
  import { ElMessageBox } from 'element-plus'
  import { ref } from 'vue'
  const clicks = ref(0)
</script>
<template>
  <h1 @click="clicks++">Before {{ clicks }}</h1>
  <el-button v-action:add @click="ElMessageBox.alert('Added')">Add</el-button>
</template>
<style>h1 { color: rgb(255, 0, 0) }</style>`

let portal: Portal
beforeAll(async () => {
  portal = await startPortal()
})
afterAll(() => portal.close())

async function develop(name: string, files: Files = {}) {
  const root = await writeApp({
    'src/app.ts': entryWith(['home'], { name }),
    'src/home.vue': HOME,
    ...files,
  })
  async function edit(file: string, from: string, to: string) {
    const path = join(root, file)
    await writeFile(path, (await readFile(path, 'utf8')).replace(from, to))
  }
  return { base: await portal.develop(name, root), edit }
}

test('two apps on one page each reload their own templates and styles in place', async () => {
  const [first, second] = [await develop('first'), await develop('second')]
  const { page, open, complaints } = await portal.visit()
  await open(first.base, 'home')
  await open(second.base, 'home')
  const headings = page.locator('[data-app] h1')
  await headings.first().click()

  await first.edit('src/home.vue', 'Before', 'After')
  await expectPage(headings).toHaveText(['After 1', 'Before 0'])
  await second.edit('src/home.vue', '255, 0, 0', '0, 0, 255')
  await expectPage(headings.last()).toHaveCSS('color', 'rgb(0, 0, 255)')
  await expectPage(headings.first()).toHaveCSS('color', 'rgb(255, 0, 0)')
  await expectPage(page.locator('#shell')).toHaveCSS('color', 'rgb(0, 0, 0)')
  expect(complaints).toEqual([])
})

test('directives and popups work as in a release, and the manifest follows the entry', async () => {
  const { base, edit } = await develop('third')
  const { page, open, grant, complaints } = await portal.visit()
  await open(base, 'home')
  await expectPage(page.locator('button')).toHaveCount(0)
  await grant(['shop:item:add'])
  await page.locator('button').click()
  await expectPage(page.locator('[data-popups]').getByText('Added')).toBeVisible()
  expect(complaints).toEqual([])

  await Promise.all([page.waitForEvent('load'), edit('src/app.ts', "'Shop'", "'Store'")])
  const manifest = await page.request.get(new URL(`${base}portico.json`, page.url()).href)
  expect(await manifest.json()).toMatchObject({ version: 'dev', title: { en: 'Store' } })
})

test.for(['an edit', 'late keyframes'])(
  'a sheet that %s renewed runs no script twice',
  async (cause) => {
    const name = cause.replace(' ', '-')
    const before = `import './app.css'; globalThis.runs = (globalThis.runs ?? 0) + 1`
    const { base, edit } = await develop(name, {
      'src/app.ts': entryWith(['home', 'spin', 'late'], { name, before }),
      'src/app.css': 'h1 { animation-name: spin }',
      'src/spin.vue': '<template><hr></template><style>@keyframes spin { to { top: 0 } }</style>',
      'src/late.vue': `<script setup>import './app.ts'</script><template><h2>Late</h2></template>`,
    })
    const { page, open } = await portal.visit()
    await open(base, 'home')
    await (cause === 'an edit' ? edit('src/app.css', 'spin', 'spin-on') : open(base, 'spin'))
    await expectPage(page.locator('[data-app] h1')).toHaveCSS('animation-name', /^spin-/)
    await open(base, 'late')
    await expectPage(page.locator('h2')).toHaveText('Late')
    expect(await page.evaluate('runs')).toBe(1)
  },
)
