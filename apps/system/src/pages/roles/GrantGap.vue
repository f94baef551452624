<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { NodeOption } from '../../api/types.generated.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import type { Gap } from './grantRows.ts'

const MAX_NAMED = 6

defineProps<{ gap: Gap | undefined; mayGrant(node: NodeOption): boolean }>()
const emit = defineEmits<{ set: [nodes: NodeOption[], granted: boolean] }>()

const { t, locale } = useI18n()
const text = useLocalText()

function names(nodes: NodeOption[]): string {
  const titles = nodes.slice(0, MAX_NAMED).map(({ title }) => `“${text(title)}”`)
  return new Intl.ListFormat(locale.value).format(
    nodes.length > MAX_NAMED ? [...titles, '…'] : titles,
  )
}

function mend({ target }: Event, nodes: NodeOption[], granted: boolean): void {
  // The button goes, and would take the focus with it.
  const row = (target as Element).closest('li')
  row?.querySelector<HTMLElement>('input:enabled')?.focus()
  emit('set', nodes, granted)
}
</script>

<template>
  <p v-if="gap" role="status">
    <span>
      {{ t(`menus.gaps.${gap.kind}`, { held: names(gap.held), missing: names(gap.missing) }) }}
    </span>
    <ElButton
      v-if="gap.missing.every(mayGrant)"
      size="small"
      @click="mend($event, gap.missing, true)"
    >
      {{ t('menus.gaps.grant', gap.missing.length) }}
    </ElButton>
    <ElButton v-if="gap.kind === 'page'" size="small" @click="mend($event, gap.held, false)">
      {{ t('menus.gaps.revoke', gap.held.length) }}
    </ElButton>
  </p>
</template>

<style scoped>
p {
  display: flex;
  flex: 1 0 calc(100% - 80px);
  flex-wrap: wrap;
  gap: 4px 8px;
  align-items: center;
  margin: 2px 0 6px calc(var(--depth) * var(--indent) + 24px);
  padding: 4px 8px;
  border-radius: var(--el-border-radius-base);
  background: var(--el-color-warning-light-9);
  color: var(--el-text-color-regular);
  font-size: var(--el-font-size-extra-small);
  line-height: 1.5;
}

span {
  width: 100%;
}

.el-button {
  margin: 0;
}
</style>
