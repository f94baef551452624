import { afterAll, beforeAll, expect, test } from 'vitest'
import { buildApp } from '../fixtures/buildApp.ts'
import { expectPage } from '../fixtures/expectPage.ts'
import { buildLibraries } from '../fixtures/libraries.ts'
import { startPortal, type Portal } from '../fixtures/startPortal.ts'
import { entryWith } from '../fixtures/writeApp.ts'

const ADD = 'shop:item:add'
const EDIT = 'shop:item:edit'

const PAGES = {
  table: `<template>
    <el-table :data="[{ name: 'Tea', cost: 3, stock: 7 }]">
      <el-table-column prop="name" label="Name" />
      <el-table-column v-action:edit v-slot="{ row }" label="Cost">{{ row.cost }}</el-table-column>
      <Can permission="${EDIT}"><el-table-column prop="name" label="Again" /></Can>
      <el-table-column prop="stock" label="Stock" />
    </el-table>
  </template>`,
  tabs: `<template>
    <el-tabs>
      <el-tab-pane label="First">1</el-tab-pane>
      <el-tab-pane v-permission="'${EDIT}'" label="Second">2</el-tab-pane>
      <el-tab-pane label="Third">3</el-tab-pane>
    </el-tabs>
  </template>`,
  dropdown: `<template>
    <el-dropdown>
      <button>More</button>
      <template #dropdown>
        <el-dropdown-menu>
          <el-dropdown-item v-permission="['${EDIT}']">Edit</el-dropdown-item>
          <el-dropdown-item>View</el-dropdown-item>
        </el-dropdown-menu>
      </template>
    </el-dropdown>
  </template>`,
  loop: `<script setup lang="ts">
    const items = [{ name: 'add', code: '${ADD}' }, { name: 'edit', code: '${EDIT}' }]
  </script>
  <template>
    <p v-for="item in items" :key="item.name" v-permission="item.code as string">{{ item.name }}</p>
    <p v-for="n in 2" :key="n" v-memo="[n]" v-action:edit>{{ n }}</p>
  </template>`,
  slots: `<template>
    <el-card>
      <template #header v-action:edit><p>header</p></template>
      <template v-for="name in ['footer']" #[name] v-action:edit><p>footer</p></template>
      <template #default><template v-action:edit><p>body</p></template></template>
    </el-card>
  </template>`,
  chain: `<script setup>
    import { ref } from 'vue'
    const step = ref(0)
  </script>
  <template>
    <button @click="step++">Next</button>
    <p v-if="step === 0" v-action:add>first</p>
    <!-- between -->
    <p v-else-if="step <= 1" v-action:edit>second</p>
    <p v-else>last</p>
  </template>`,
  modifiers: `<template>
    <p v-permission="['${ADD}', '${EDIT}']">all</p>
    <p v-permission.any="['${ADD}', '${EDIT}']">any</p>
    <p v-permission.none="['${ADD}', '${EDIT}']">none</p>
    <p v-role="'editor'" v-action:add>both</p>
    <p v-hasPermi="['${ADD}', '${EDIT}']">hasPermi</p>
    <p v-has-role="['editor', 'viewer']">hasRole</p>
  </template>`,
  disable: `<template>
    <el-button v-action:add.disable>Add</el-button>
    <el-button v-action:add.disable disabled>Never</el-button>
    <a v-action:add.disable href="#">Link</a>
  </template>`,
  malformed: `<template>
    <p v-permission="[]">empty</p>
    <p v-permission.none="undefined">missing</p>
    <p>shown</p>
  </template>`,
  own: `<script setup>
    const vPermission = (element, { value }) => (element.textContent = value)
  </script>
  <template><p v-permission="'mine'" /></template>`,
}

let portal: Portal
let base: string

beforeAll(async () => {
  portal = await startPortal(await buildLibraries())
  const pages = Object.entries(PAGES).map(([key, source]) => [`src/${key}.vue`, source])
  const entry = entryWith(Object.keys(PAGES), { options: "dialect: 'ruoyi'" })
  base = portal.publish(await buildApp({ 'src/app.ts': entry, ...Object.fromEntries(pages) }))
})
afterAll(() => portal.close())

async function open(key: string) {
  const visit = await portal.visit()
  await visit.open(base, key)
  return visit
}

test.for([
  ['table', 'th', ['Name', 'Stock'], ['Name', 'Cost', 'Again', 'Stock']],
  ['table', 'td', ['Tea', '7'], ['Tea', '3', 'Tea', '7']],
  ['tabs', '[role=tab]', ['First', 'Third'], ['First', 'Second', 'Third']],
  ['dropdown', '[role=menuitem]', ['View'], ['Edit', 'View']],
  ['loop', 'p', [], ['edit', '1', '2']],
  ['slots', 'p', [], ['header', 'body', 'footer']],
] as const)('%s: %s follows a grant and a revocation', async ([key, selector, denied, allowed]) => {
  const { page, grant, complaints } = await open(key)
  await expectPage(page.locator(selector)).toHaveText(denied)
  await grant([EDIT])
  await expectPage(page.locator(selector)).toHaveText(allowed)
  await grant([])
  await expectPage(page.locator(selector)).toHaveText(denied)
  expect(complaints).toEqual([])
})

test('a denied branch of v-if does not fall through to the next', async () => {
  const { page, grant, complaints } = await open('chain')
  const shown = expectPage(page.locator('p'))
  await grant([EDIT])
  await shown.toHaveText([])
  await grant([ADD])
  await shown.toHaveText(['first'])
  await page.getByText('Next').click()
  await shown.toHaveText([])
  await grant([EDIT])
  await shown.toHaveText(['second'])
  await page.getByText('Next').click()
  await shown.toHaveText(['last'])
  expect(complaints).toEqual([])
})

test('modifiers and the dialect say how many codes or roles are needed', async () => {
  const { page, grant } = await open('modifiers')
  const shown = expectPage(page.locator('p'))
  await shown.toHaveText(['none'])
  await grant([ADD], ['viewer'])
  await shown.toHaveText(['any', 'hasPermi', 'hasRole'])
  await grant([ADD, EDIT], ['editor'])
  await shown.toHaveText(['all', 'any', 'both', 'hasPermi', 'hasRole'])
})

test('.disable greys out, and never enables what the template disabled', async () => {
  const { page, grant, complaints } = await open('disable')
  await expectPage(page.locator('button.is-disabled:disabled')).toHaveText(['Add', 'Never'])
  await expectPage(page.locator('a[inert]')).toHaveCSS('opacity', '0.5')
  await grant([ADD])
  await expectPage(page.locator('button:disabled')).toHaveText(['Never'])
  await expectPage(page.locator('a:not([inert], [disabled])')).toHaveCSS('opacity', '1')
  expect(complaints).toEqual([])
})

test('an empty or malformed value denies even an admin, with a warning', async () => {
  const { page, grant, open, complaints } = await portal.visit()
  await grant(['*:*:*'], ['admin'])
  await open(base, 'malformed')
  await expectPage(page.locator('p')).toHaveText(['shown'])
  expect(complaints).toEqual(Array(2).fill(expect.stringContaining('Access denied')))
})

test("a component's own directive of the same name is left alone", async () => {
  const { page } = await open('own')
  await expectPage(page.locator('p')).toHaveText(['mine'])
})

test.for([
  [`<p v-permission="'shop:item:ad'" />`, `no code "shop:item:ad". Did you mean "${ADD}"?`],
  [`<p v-permission.any="[x ? '${ADD}' : 'shop:item:edti']" />`, `Did you mean "${EDIT}"?`],
  ['<Can permission="shop:itme:add" />', 'no code "shop:itme:add"'],
  ['<p v-action:eddit />', 'No page declares the action "eddit". Did you mean "edit"?'],
  [`<p v-action="'add'" />`, 'v-action takes a name and no value'],
  [`<p v-permission.some="'${ADD}'" />`, 'has no modifier .some'],
  [`<p v-role.any.none="'editor'" />`, 'takes .any or .none, not both'],
  [`<p v-permission="'${ADD}', '${EDIT}'" />`, 'in an array'],
  ['<template v-action:add.disable>x</template>', 'cannot disable a <template>'],
  [`<p v-hasPermi="['${ADD}']" />`, `v-hasPermi needs dialect: 'ruoyi' in defineApp`],
])('%s fails the build', async ([template, message]) => {
  const built = buildApp({
    'src/app.ts': entryWith(['home']),
    'src/home.vue': `<template>\n${template}</template>`,
  })
  await expect(built).rejects.toThrow(message)
  await expect(built).rejects.toThrow('home.vue:2')
})
