import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, entryWith, writeApp } from '../fixtures/writeApp.ts'

const VUE_TSC = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')

const page = (code: string) => `<script setup lang="ts">
  import { can, canAny, checkPermi } from '@portico/shared'
  can('${code}')
  checkPermi(['${code}'])
  canAny(['shop:item:list', '${code}'])
</script>
<template>
  <p v-permission.any.disable="['${code}']" v-role="'editor'" v-action:add />
  <p v-hasPermi="['${code}']" />
  <Can permission="${code}" />
</template>`

test('the type check finds every use of a code that the app does not declare', async () => {
  const root = await writeApp({
    'tsconfig.json': JSON.stringify({
      extends: join(CLI, '../tsconfig.browser.json'),
      include: ['src'],
    }),
    'src/app.ts': entryWith(['right', 'other', 'wrong'], { options: "otherCodes: ['bank:pay']" }),
    'src/right.vue': page('shop:item:add'),
    'src/other.vue': page('bank:pay'),
    'src/wrong.vue': page('shop:item:ad'),
  })
  const output = await new Promise<string>((resolve) => {
    execFile(process.execPath, [VUE_TSC], { cwd: root }, (_, stdout) => resolve(stdout))
  })
  expect(output.match(/^\S+\(\d+(?=,\d+\): error)/gm), output).toEqual(
    [3, 4, 5, 8, 9, 10].map((line) => `src/wrong.vue(${line}`),
  )
})
