<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElCheckbox } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { FLAGS } from './nodeForm.ts'

defineProps<{
  flag: (typeof FLAGS)[number]
  /** Why it cannot be ticked. */
  obstacle?: string
}>()
const checked = defineModel<boolean>({ required: true })

const { t } = useI18n()
</script>

<template>
  <EditorField :name="flag" :hint="obstacle ?? t(`menus.flagHints.${flag}`)" class="flag-field">
    <ElCheckbox v-model="checked" :disabled="!!obstacle">{{ t(`menus.flags.${flag}`) }}</ElCheckbox>
  </EditorField>
</template>

<style scoped>
.flag-field {
  margin-bottom: 12px;
}

.el-checkbox {
  height: 24px;
}

.flag-field :deep(.el-form-item__content p) {
  margin: 0 0 0 22px;
}
</style>
