<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import TokenTable from '../../kit/tokens/TokenTable.vue'
import type { AppApi } from './api.ts'
import AppSection from './AppSection.vue'

defineProps<{ app: App; api: AppApi }>()

const { t } = useI18n()
const adding = ref(false)
</script>

<template>
  <AppSection
    :heading="t('apps.tokens')"
    :about="t(app.isolated ? 'apps.isolation.tokensAbout' : 'apps.tokensAbout')"
  >
    <template #actions>
      <ElButton :icon="Plus" @click="adding = true">{{ t('apps.addToken') }}</ElButton>
    </template>
    <TokenTable v-model:adding="adding" :store="api.tokens" />
  </AppSection>
</template>
