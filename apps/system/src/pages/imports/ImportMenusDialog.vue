<script setup lang="ts">
import { ElAlert, ElCheckbox } from 'element-plus'
import { computed, reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { MenuImport } from '../../api/types.generated.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import importsText from '../../locales/en.json?imports&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useFormats } from '../../locales/useFormats.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import ImportDialog from './ImportDialog.vue'
import MenuPreview from './MenuPreview.vue'
import { useImport } from './useImport.ts'

useEnglish(importsText)
const { t } = useI18n()
const { counted } = useFormats()
const localText = useLocalText()
const apps = useOptions('apps')
const choices = reactive<{ app: string | null; moveCodes: boolean; update: boolean }>({
  app: null,
  moveCodes: false,
  update: false,
})
const job = useImport<MenuImport>({
  url: '/menus/import',
  maxMegabytes: 10,
  params: () => (choices.app ? { ...choices } : undefined),
})

// The console's own codes are the server's rights, which no other system's menu should carry.
const appChoices = computed(() =>
  apps.items
    .filter(({ name }) => name !== 'system')
    .map(({ name, title }) => ({ value: name, label: localText(title), note: name })),
)
const clashes = computed(() => job.report?.clashes.map((prefix) => `“${prefix}:”`).join(', '))

const confirm = useConfirm()
const losses = computed(() => job.report?.losses ?? [])
const mayRun = async (): Promise<boolean> =>
  losses.value.length === 0 || confirm(t('imports.menus.anyway'), losses.value.join('\n'))
</script>

<template>
  <ImportDialog :job :may-run kind="menus" accept=".json,.csv,.tsv,.txt,.xlsx">
    <template #choices>
      <div class="app">
        <span aria-hidden="true">{{ t('imports.menus.app') }}</span>
        <OptionSelect
          v-model="choices.app"
          :aria-label="t('imports.menus.app')"
          :source="apps"
          :choices="appChoices"
        />
      </div>
      <ElCheckbox v-if="clashes" v-model="choices.moveCodes">
        {{ t('imports.menus.moveCodes', { list: clashes, app: choices.app }) }}
      </ElCheckbox>
      <ElCheckbox
        v-if="job.report?.differing"
        v-model="choices.update"
        v-permission="'system:menu:edit'"
      >
        {{ counted('imports.menus.update', job.report.differing) }}
      </ElCheckbox>
    </template>
    <template #preview="{ report }">
      <ElAlert
        v-if="losses.length > 0"
        type="warning"
        :title="report.losses[0]"
        :closable="false"
        show-icon
      >
        <div class="losses" tabindex="0">{{ losses.slice(1).join('\n') }}</div>
      </ElAlert>
      <MenuPreview :report
    /></template>
    <template #done="{ report }"
      ><div v-if="report.counts.create > 0">{{ t('imports.menus.grant') }}</div></template
    >
  </ImportDialog>
</template>

<style scoped>
.losses {
  max-height: 100px;
  overflow: auto;
  white-space: pre-line;
}

.app {
  display: grid;
  grid-template-columns: max-content minmax(0, 220px);
  align-items: center;
  gap: 12px;
}
</style>
