<script setup lang="ts">
import type { NodeSettings } from '@portico/shared/access'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Node, NodeOption } from '../../api/types.generated.ts'
import { useNodeNames } from '../../kit/options/useNodeNames.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import { FLAGS, formOf, has, type NodeForm } from './nodeForm.ts'

type Setting = keyof NodeSettings & keyof NodeForm

const { node, nodes } = defineProps<{ node: Node; nodes: Options<NodeOption> }>()
const form = defineModel<NodeForm>({ required: true })

const { t } = useI18n()
const nameOf = useNodeNames(nodes)
const original = computed(() => formOf({ ...node, ...node.original }))
const edited = computed(() =>
  (node.edited as Setting[]).filter(
    (name) => ['title', 'parent', 'order'].includes(name) || has(node.type, name),
  ),
)

function labelOf(name: Setting): string {
  if (name === 'parent' || name === 'order') return t(name)
  if (FLAGS.some((flag) => flag === name)) return t(`menus.flags.${name}`)
  return t(name === 'page' ? 'menus.types.page' : `menus.${name}`)
}

function textOf(name: Setting): string {
  const { title, parent, [name]: value } = original.value
  if (name === 'title') return Object.values(title).filter(Boolean).join(' / ')
  if (name === 'parent') return parent ? nameOf(parent) : t('topLevel')
  if (typeof value === 'boolean') return t(value ? 'menus.edited.on' : 'menus.edited.off')
  return String(value ?? '') || t('menus.edited.none')
}

const isBack = (name: Setting): boolean =>
  JSON.stringify(form.value[name]) === JSON.stringify(original.value[name])

function restore(name: Setting): void {
  Object.assign(form.value, { [name]: structuredClone(original.value[name]) })
}
</script>

<template>
  <section v-if="edited.length > 0" :aria-label="t('menus.edited.heading')">
    <b>{{ t('menus.edited.heading') }}</b>
    <div v-for="name in edited" :key="name">
      <span>{{ t('menus.edited.value', { setting: labelOf(name), value: textOf(name) }) }}</span>
      <ElButton
        link
        :type="isBack(name) ? 'info' : 'primary'"
        :aria-label="
          isBack(name) ? undefined : t('menus.edited.restoreOne', { setting: labelOf(name) })
        "
        @click="restore(name)"
      >
        {{ t(isBack(name) ? 'menus.edited.restored' : 'menus.edited.restore') }}
      </ElButton>
    </div>
  </section>
</template>

<style scoped>
section {
  grid-column: 1 / -1;
  margin-bottom: 16px;
  padding: 8px 12px;
  border-radius: var(--el-border-radius-base);
  background: var(--el-fill-color-light);
}

div {
  display: flex;
  gap: 12px;
  align-items: center;
  justify-content: space-between;
  min-height: 28px;
  overflow-wrap: anywhere;
}
</style>
