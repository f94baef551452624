<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Release } from '../../api/types.generated.ts'

const { release } = defineProps<{ release: Release }>()
defineEmits<{ show: [] }>()

const { t, n } = useI18n()
const opens = computed(() => release.opens ?? 0)
const errors = computed(() => release.errors ?? 0)
const rate = computed(() => n((100 * errors.value) / opens.value, { maximumSignificantDigits: 2 }))
</script>

<template>
  <ElButton v-if="errors > 0" link type="danger" @click="$emit('show')">
    {{ opens > 0 ? t('apps.errorRate', { rate }) : n(errors) }}
  </ElButton>
  <template v-else>{{ t('apps.none') }}</template>
  <div v-if="opens > 0" class="detail">
    {{ t('apps.errorsInOpens', { errors: n(errors), opens: n(opens) }, opens) }}
  </div>
</template>

<style scoped>
.el-button {
  padding-inline: 0;
  border-inline: 0;
}

.detail {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
  line-height: 1.4;
}
</style>
