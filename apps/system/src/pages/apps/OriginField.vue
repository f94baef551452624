<script setup lang="ts">
import { hasRole } from '@portico/shared'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { EditorField } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

defineProps<{
  /** The origin that the app has while this is empty, where that is known. */
  usual?: string | null
}>()
const origin = defineModel<string>({ required: true })

const { t } = useI18n()
const isAdmin = computed(() => hasRole(ADMIN_ROLE))
</script>

<template>
  <EditorField
    name="origin"
    :label="t('apps.origin')"
    :hint="t(isAdmin ? 'apps.isolation.originHint' : 'apps.isolation.adminsMove')"
    wide
  >
    <ElInput v-model="origin" inputmode="url" :placeholder="usual ?? ''" :disabled="!isAdmin" />
  </EditorField>
</template>
