<script setup lang="ts">
import { ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { Node } from '../../api/types.generated.ts'
import type { Backend } from '../../kit/options/useBackend.ts'

defineProps<{ node: Partial<Node>; flags: readonly (keyof Node)[]; backend?: Backend }>()

const { t } = useI18n()
</script>

<template>
  <template v-for="flag in flags" :key="flag">
    <ElTag
      v-if="node[flag]"
      :type="flag === 'dormant' ? 'warning' : 'info'"
      size="small"
      disable-transitions
    >
      {{ t(`menus.flags.${flag}`) }}
    </ElTag>
  </template>
  <ElTag
    v-if="node.type !== 'directory' && backend?.marked.includes(node.app ?? '')"
    type="warning"
    size="small"
    disable-transitions
  >
    {{ t('menus.unused') }}
  </ElTag>
</template>
