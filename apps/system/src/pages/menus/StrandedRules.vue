<script setup lang="ts">
import { attempt } from '@portico/shared'
import { childrenBy, nameOfCall, strandedRulesOf, type ApiRule } from '@portico/shared/access'
import { ElAlert, ElButton } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { menus } from '../../api/resources.ts'
import type { Node } from '../../api/types.generated.ts'
import { useLocalText } from '../../locales/useLocalText.ts'

const MAX_NAMED = 5

const { nodes } = defineProps<{ nodes: Node[] }>()
defineEmits<{ edit: [node: Node] }>()

const { t } = useI18n()
const text = useLocalText()

/** When its code changes, `shop.orders` is followed by `shop.orders.2`. */
const lineOf = ({ key, type }: Node): string => `${type} ${key.replace(/\.\d+$/, '')}`

const stranded = computed(() => {
  const byNode = childrenBy(strandedRulesOf(nodes), (rule) => rule.node)
  const awake = new Map(nodes.filter((n) => n.declared && !n.dormant).map((n) => [lineOf(n), n]))
  return nodes.flatMap((node) => {
    const rules = byNode.get(node.key)?.map(({ method, path }) => ({ method, path }))
    return rules ? { node, rules, heir: awake.get(lineOf(node)) } : []
  })
})

/** The old node keeps them too, for a rollback. */
function handOver(rules: ApiRule[], heir: Node): Promise<boolean> {
  const changes = { apiRules: [...heir.apiRules, ...rules], version: heir.version }
  return attempt(() => menus.edit(heir, changes), t('editor.saved'))
}
</script>

<template>
  <ElAlert
    v-if="stranded.length > 0"
    type="warning"
    :title="t('menus.stranded.heading')"
    :closable="false"
    show-icon
  >
    <div v-for="{ node, rules, heir } in stranded.slice(0, MAX_NAMED)" :key="node.key" class="node">
      <span>
        {{ t('menus.stranded.calls', { name: text(node.title), app: node.app }) }}
        <code>{{ rules.map(nameOfCall).join(', ') }}</code>
      </span>
      <ElButton v-if="heir" v-action:edit size="small" @click="handOver(rules, heir)">
        {{ t('menus.stranded.handOver', { name: text(heir.title), code: heir.code ?? heir.key }) }}
      </ElButton>
      <ElButton v-else v-action:edit size="small" @click="$emit('edit', node)">
        {{ t('menus.stranded.edit') }}
      </ElButton>
    </div>
    <div v-if="stranded.length > MAX_NAMED">
      {{ t('andMore', { count: stranded.length - MAX_NAMED }) }}
    </div>
  </ElAlert>
</template>

<style scoped>
.node {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 12px;
  align-items: center;
  margin-top: 4px;
  overflow-wrap: anywhere;
}
</style>
