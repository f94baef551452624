import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { buildApp, type Release } from './fixtures/buildApp.ts'
import { expectPage } from './fixtures/expectPage.ts'
import { buildLibraries } from './fixtures/libraries.ts'
import { startPortal, type Portal } from './fixtures/startPortal.ts'
import { entryWith } from './fixtures/writeApp.ts'

const RED = 'rgb(255, 0, 0)'
const BLUE = 'rgb(0, 0, 255)'
const IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'

const SOURCES = {
  'src/app.ts': entryWith(['home'], { before: "import './global.css'" }),
  'src/global.css': `
    :root { --ink: red }
    html.dark { --ink: blue }
    body { padding: 7px }
    h1, .el-message-box__message, .el-dialog__body, li span, aside { color: var(--ink) }
    @keyframes slide { from, to { margin-left: 5px } }`,
  'src/logo.svg': IMAGE,
  'public/badge.svg': IMAGE,
  'src/home.vue': `<script setup>
    import { ElMessageBox } from 'element-plus'
    import { ref } from 'vue'
    const open = ref(false)
  </script>
  <template>
    <h1 v-loading="false">Shop</h1>
    <img src="./logo.svg" /><img src="/badge.svg" />
    <el-select><el-option value="Tea" /></el-select>
    <button @click="ElMessageBox.alert('Sure?', 'Question')">Ask</button>
    <button @click="open = true">Show</button>
    <el-dialog v-model="open" append-to-body>Details</el-dialog>
    <Teleport to="body"><aside>Aside</aside></Teleport>
  </template>
  <style scoped>
    h1 { background: url(./logo.svg); animation: slide 1s infinite }
  </style>`,
}

function packagesOf({ files }: Release): string[] {
  const imports = Object.values(files).flatMap((code) => [
    ...code.matchAll(/(?:^|;)import[^"`;]*"([^."][^"]*)"/gm),
  ])
  return [...new Set(imports.map(([, name]) => name))].sort()
}

let portal: Portal
beforeAll(async () => {
  portal = await startPortal(await buildLibraries())
})
afterAll(() => portal.close())

describe.for([false, true])('a release with bundle: %s', (bundle) => {
  let release: Release
  let base: string

  beforeAll(async () => {
    release = await buildApp(SOURCES, { bundle })
    base = portal.publish(release)
  })

  async function open() {
    const visit = await portal.visit()
    await visit.open(base, 'home')
    return visit
  }

  test(bundle ? 'imports nothing from the shell' : 'takes its libraries from the shell', () => {
    const components = ['dialog', 'loading', 'message-box', 'select']
    const shared = ['@portico/shared', ...components.map((name) => `element-plus/${name}`), 'vue']
    expect(packagesOf(release)).toEqual(bundle ? [] : shared)
  })

  test('styles itself in both themes, and not the shell', async () => {
    const { page, complaints } = await open()
    const heading = expectPage(page.locator('[data-app] h1'))
    await heading.toHaveCSS('color', RED)
    await heading.toHaveCSS('margin-left', '5px')
    await heading.not.toHaveCSS('animation-name', 'slide')
    await expectPage(page.locator('[data-app]').first()).toHaveCSS('padding', '7px')
    await page.evaluate(() => document.documentElement.classList.add('dark'))
    await heading.toHaveCSS('color', BLUE)

    await expectPage(page.locator('#shell')).toHaveCSS('color', 'rgb(0, 0, 0)')
    await expectPage(page.locator('body')).toHaveCSS('padding', '0px')
    expect(complaints).toEqual([])
  })

  test('loads images from its own location', async () => {
    const { page } = await open()
    await expectPage(page.locator('img').first()).toHaveJSProperty('naturalWidth', 9)
    await expectPage(page.locator('img').last()).toHaveJSProperty('naturalWidth', 9)
    const heading = page.locator('[data-app] h1')
    await expectPage(heading).toHaveCSS('background-image', new RegExp(`${base}assets/logo`))
  })

  test.for([
    ['.el-select', 'Tea'],
    ['text=Ask', 'Sure?'],
    ['text=Show', 'Details'],
    ['[data-app] h1', 'Aside'],
  ])("shows the popup of %s in the view's container", async ([trigger, text]) => {
    const { page, complaints } = await open()
    await page.locator(trigger).click()
    const popup = expectPage(page.locator('[data-popups]').getByText(text))
    await popup.toBeVisible()
    await popup.toHaveCSS('color', RED)
    expect(complaints).toEqual([])
  })
})
