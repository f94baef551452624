<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import type { DeclaredWidget } from '../../contract/index.ts'
import type { SlotProps, Views } from '../../contract/protocol.ts'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import { textIn, type Locale } from '../../i18n/index.ts'
import AloneView from './AloneView.vue'
import { messages } from './messages.ts'

const { app, widget } = defineProps<{
  app: DefinedApp
  views: Views
  widget: DeclaredWidget
  locale: Locale
  navigate: (url: string, replace: boolean) => Promise<boolean>
}>()

const storageKey = `portico:props:${app.manifest.name}:${widget.key}`
const view = useTemplateRef('view')
const typed = ref(localStorage.getItem(storageKey) ?? '{}')
const props = shallowRef(propsIn(typed.value) ?? {})
const attempt = ref(0)
const content = computed(() => ({ type: 'widget', key: widget.key, props: props.value }) as const)

function propsIn(json: string): SlotProps | undefined {
  try {
    return json.trim().startsWith('{') ? JSON.parse(json) : undefined
  } catch {
    return undefined
  }
}

watch(typed, (json) => {
  const given = propsIn(json)
  if (!given) return
  props.value = given
  localStorage.setItem(storageKey, json)
  // It may have failed for want of them.
  if (view.value?.failure) attempt.value++
})
</script>

<template>
  <section class="alone-note">
    <h2>{{ textIn(widget.title, locale) }} <code v-if="widget.slot">{{ widget.slot }}</code></h2>
    <label v-if="widget.slot?.includes(':')" class="alone-field alone-props">
      {{ messages[locale][propsIn(typed) ? 'props' : 'badProps'] }}
      <input v-model.lazy="typed" spellcheck="false" :aria-invalid="!propsIn(typed)" />
    </label>
    <AloneView ref="view" :key="attempt" :app :views :navigate :content active />
  </section>
</template>
