<script setup lang="ts">
import { CircleCheckFilled, Remove, WarningFilled } from '@element-plus/icons-vue'
import { ElIcon } from 'element-plus'
import { useI18n } from 'vue-i18n'

const ICONS = { done: CircleCheckFilled, wrong: WarningFilled, unknown: Remove }

defineProps<{
  state: keyof typeof ICONS
  text: string
  wayOut?: string
  /** Keeps the slot although nothing is wrong any more. */
  inUse?: boolean
}>()

const { t } = useI18n()
</script>

<template>
  <li :class="state">
    <ElIcon :size="16" role="img" :aria-label="t(`apps.checks.states.${state}`)">
      <component :is="ICONS[state]" aria-hidden="true" />
    </ElIcon>
    <div>
      <span>{{ text }}</span>
      <template v-if="state === 'wrong' || inUse">
        <p v-if="wayOut">{{ wayOut }}</p>
        <slot />
      </template>
    </div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: 16px minmax(0, 760px);
  gap: 10px;
  line-height: 22px;
  overflow-wrap: anywhere;
}

li > .el-icon {
  margin-top: 3px;
  color: var(--el-text-color-secondary);
}

.done > .el-icon {
  color: var(--el-color-success);
}

.wrong > .el-icon {
  color: var(--el-color-warning);
}

div {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: start;
  gap: 6px;
}

.wrong span {
  color: var(--el-text-color-primary);
  font-weight: 600;
}

p {
  margin: -4px 0 0;
  color: var(--el-text-color-secondary);
}
</style>
