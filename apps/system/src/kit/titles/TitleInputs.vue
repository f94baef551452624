<script setup lang="ts">
import { useLoad } from '@portico/shared'
import type { Portal } from '@portico/shared/contract'
import { LOCALES, type LocalText } from '@portico/shared/i18n'
import { ElInput } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import app from '../../app.ts'
import menusText from '../../locales/en.json?menus&part'
import { useEnglish } from '../../locales/useEnglish.ts'

/** It keeps its texts in languages that the portal does not have. */
const title = defineModel<LocalText>({ required: true })

useEnglish(menusText)
const { t, locale } = useI18n()
const { data: added } = useLoad(
  async (signal) =>
    (await app.api.get<Portal>('/portal', { baseURL: '/api', signal })).data.languages,
)
const languages = computed(() => {
  const names = new Intl.DisplayNames(locale.value, { type: 'language' })
  return [
    ...LOCALES.map((tag) => ({ tag, name: t(`menus.languages.${tag}`) })),
    ...(added.value ?? []).map(({ tag, name }) => ({ tag, name: names.of(tag) ?? name })),
  ]
})
</script>

<template>
  <div class="languages">
    <ElInput
      v-for="{ tag, name } in languages"
      :key="tag"
      :model-value="title[tag] ?? ''"
      :aria-label="t('menus.titleIn', { language: name })"
      @update:model-value="title = { ...title, [tag]: $event }"
    >
      <template #suffix>{{ name }}</template>
    </ElInput>
  </div>
</template>

<style scoped>
.languages {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
  gap: 8px 20px;
  width: 100%;
}
</style>
