<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import type { TokenStore } from '../../kit/tokens/TokenStore.ts'
import TokenTable from '../../kit/tokens/TokenTable.vue'
import AppSection from './AppSection.vue'

defineProps<{ heading: string; about: string; addLabel: string; store: TokenStore }>()

const adding = ref(false)
</script>

<template>
  <AppSection :heading :about>
    <template #actions>
      <ElButton :icon="Plus" @click="adding = true">{{ addLabel }}</ElButton>
    </template>
    <TokenTable v-model:adding="adding" :store />
  </AppSection>
</template>
