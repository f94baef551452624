<script setup lang="ts">
import { computed } from 'vue'
import { plainPathOf } from '../../contract/index.ts'
import { textIn } from '../../i18n/index.ts'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import { messages } from './messages.ts'
import type { Choices } from './useChoices.ts'

const { app, codes, path } = defineProps<{
  app: DefinedApp
  codes: readonly string[]
  path: string
}>()
const choices = defineModel<Choices>({ required: true })
defineEmits<{ open: [url: string] }>()

const text = computed(() => messages[choices.value.locale])
const links = computed(() => {
  const { pages, widgets } = app.manifest
  const listed = pages.flatMap(({ path, title, hidden }) => {
    const url = plainPathOf(path)
    return url && !hidden ? [{ url, title: textIn(title, choices.value.locale) }] : []
  })
  return widgets.length > 0 ? [...listed, { url: '/', title: text.value.widgets }] : listed
})

function toggle(code: string): void {
  const { off } = choices.value
  choices.value.off = off.includes(code) ? off.filter((other) => other !== code) : [...off, code]
}
</script>

<template>
  <aside class="alone-panel" :aria-label="text.panel">
    <strong>{{ textIn(app.manifest.title, choices.locale) }}</strong>
    <nav :aria-label="text.pages">
      <a
        v-for="{ url, title } in links"
        :key="url"
        :href="url"
        :aria-current="url === path ? 'page' : undefined"
        @click.exact.prevent="$emit('open', url)"
      >
        {{ title }}
      </a>
    </nav>
    <fieldset>
      <legend>{{ text.permissions }}</legend>
      <label v-for="code in codes" :key="code">
        <input type="checkbox" :checked="!choices.off.includes(code)" @change="toggle(code)" />
        <code>{{ code }}</code>
      </label>
    </fieldset>
    <label class="alone-field">
      {{ text.roles }}
      <input v-model.lazy="choices.roles" spellcheck="false" />
    </label>
    <label class="alone-field">
      {{ text.language }}
      <select v-model="choices.locale">
        <option v-for="({ languageName }, tag) in messages" :key="tag" :value="tag" :lang="tag">
          {{ languageName }}
        </option>
      </select>
    </label>
    <label><input v-model="choices.dark" type="checkbox" />{{ text.dark }}</label>
  </aside>
</template>
