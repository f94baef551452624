<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { attempt } from '@portico/shared'
import { ElButton, ElCheckbox } from 'element-plus'
import { computed, reactive, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { downloadSheet, FORMATS, sheetUrl } from '../../api/sheets.ts'
import type { UserImport } from '../../api/types.generated.ts'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import { useShownOnce } from '../../kit/tokens/useShownOnce.ts'
import importsText from '../../locales/en.json?imports&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useFormats } from '../../locales/useFormats.ts'
import ImportDialog from './ImportDialog.vue'
import { saveLinks } from './saveLinks.ts'
import { useImport } from './useImport.ts'
import UserPreview from './UserPreview.vue'

useEnglish(importsText)
const { t, locale } = useI18n()
const { counted } = useFormats()
const choices = reactive({ update: false, createDepartments: false })
const job = useImport<UserImport>({
  url: '/users/import',
  maxMegabytes: 50,
  params: () => ({ ...choices }),
})

const confirm = useConfirm()
const hasLinks = ref(false)
const wouldLoseLinks = computed(
  () => job.state === 'done' && !!job.report?.invitations.length && !hasLinks.value,
)
// An import that is under way makes its links whether or not the page is still there.
useShownOnce(() => job.state === 'importing' || wouldLoseLinks.value)

const templateUrl = (format: (typeof FORMATS)[number]): string =>
  sheetUrl('/users/import/template', format, { lang: locale.value })

function download({ invitations }: UserImport): void {
  saveLinks(invitations)
  hasLinks.value = true
}

async function mayRun(): Promise<boolean> {
  if (!job.report) return false
  const { losses } = job.report
  const kinds = (['access', 'roles', 'department'] as const).filter((kind) => losses[kind])
  const lines = kinds.map((kind) => counted(`imports.users.losses.${kind}`, losses[kind]))
  if (losses.own) lines.push(t('imports.users.losses.own'))
  return lines.length === 0 || confirm(t('import'), lines.join('\n'))
}

async function mayClose(): Promise<boolean> {
  return (
    !wouldLoseLinks.value || confirm(t('imports.links.discard'), t('imports.links.notDownloaded'))
  )
}
</script>

<template>
  <ImportDialog :job :may-close :may-run kind="users" accept=".csv,.tsv,.txt,.xlsx">
    <template #choices>
      <ElCheckbox v-model="choices.update" v-permission="'system:user:edit'">{{
        t('imports.users.update')
      }}</ElCheckbox>
      <ElCheckbox v-model="choices.createDepartments" v-permission="'system:department:add'">
        {{ t('imports.users.createDepartments') }}
      </ElCheckbox>
      <span class="templates">
        {{ t('imports.users.template') }}
        <a
          v-for="format in FORMATS"
          :key="format"
          :href="templateUrl(format)"
          download
          @click.prevent="attempt(() => downloadSheet(templateUrl(format)))"
        >
          {{ t(`imports.formats.${format}`) }}
        </a>
      </span>
    </template>
    <template #preview="{ report }"><UserPreview :report /></template>
    <template #done="{ report }">
      <template v-if="report.invitations.length > 0">
        <div>{{ t('imports.links.hint') }}</div>
        <ElButton type="primary" :icon="Download" @click="download(report)">
          {{ counted('imports.links.download', report.invitations.length) }}
        </ElButton>
      </template>
    </template>
  </ImportDialog>
</template>

<style scoped>
.templates {
  display: flex;
  gap: 10px;
}

.el-checkbox:has(+ .templates) {
  flex: auto;
}

a {
  color: var(--el-color-primary);
}
</style>
