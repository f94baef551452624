<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import AppSection from './AppSection.vue'
import { isBuiltIn } from './hosting.ts'
import IsolationDialog from './IsolationDialog.vue'
import TrustMeaning from './TrustMeaning.vue'

const { app } = defineProps<{ app: App }>()

const { t } = useI18n()
const editing = ref(false)
/** Why the app cannot be isolated, if it cannot. */
const obstacle = computed(() => {
  if (isBuiltIn(app)) return t('apps.isolation.notTheConsole')
  return app.entryUrl ? t('apps.isolation.notHosted') : undefined
})
</script>

<template>
  <AppSection :heading="t('apps.isolation.heading')" :about="obstacle ?? t('apps.isolation.about')">
    <template #actions>
      <ElButton v-if="!obstacle" v-action:edit @click="editing = true">
        {{ t('apps.isolation.change') }}
      </ElButton>
    </template>
    <TrustMeaning :isolated="app.isolated" />
    <IsolationDialog v-if="editing" :app @closed="editing = false" />
  </AppSection>
</template>
