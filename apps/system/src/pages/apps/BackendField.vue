<script setup lang="ts">
import { hasRole } from '@portico/shared'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { EditorField } from '@portico/shared/ui'
import { ElAlert, ElCheckbox } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import { joinSentences } from '../../locales/joinSentences.ts'

const { app, backend } = defineProps<{ app?: App; backend: Backend }>()
const marked = defineModel<boolean>({ required: true })

const { t } = useI18n()

/** Why the mark has to stay as it is, if it does. */
const locked = computed(() => {
  if (app && app.name === backend.app) return t('apps.backend.fixed')
  return hasRole(ADMIN_ROLE) ? undefined : t('apps.backend.admins')
})
const consequence = computed(() => {
  if (!marked.value) return t('apps.backend.unmarking')
  return joinSentences(t('apps.backend.marking'), app?.granted ? t('apps.backend.grantsEnd') : '')
})
</script>

<template>
  <template v-if="backend.app || app?.backend">
    <EditorField name="backend" :hint="joinSentences(t('apps.backend.means'), locked)" wide>
      <ElCheckbox v-model="marked" :disabled="!!locked">{{ t('apps.backend.mark') }}</ElCheckbox>
    </EditorField>
    <ElAlert
      v-if="marked !== (app?.backend ?? false)"
      type="warning"
      :title="consequence"
      :closable="false"
      show-icon
    />
  </template>
</template>

<style scoped>
.el-alert {
  grid-column: 1 / -1;
  margin-bottom: 16px;
}
</style>
