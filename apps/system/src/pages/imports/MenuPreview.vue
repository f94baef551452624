<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { ImportedChange, ImportedNode, MenuImport } from '../../api/types.generated.ts'
import { useFormats } from '../../locales/useFormats.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import ActionTag from './ActionTag.vue'
import ReportTable from './ReportTable.vue'

const HEADINGS = ['row', 'menus.node', 'menus.type', 'menus.target', 'result']

defineProps<{ report: MenuImport }>()

const { t } = useI18n()
const { counted } = useFormats()
const localText = useLocalText()

function flagsOf({ hidden, enabled, dormant }: ImportedNode): string {
  const keys = [hidden && 'menus.hidden', !enabled && 'disabled', dormant && 'menus.dormant']
  return keys.flatMap((key) => (key ? t(`imports.${key}`) : [])).join(', ')
}

function textOf(field: ImportedChange['field'], value: ImportedChange['from']): string {
  if (typeof value === 'boolean') return t(value ? 'imports.menus.yes' : 'imports.menus.no')
  if (value === null || typeof value !== 'object') return String(value ?? t('imports.menus.none'))
  const pairs = Object.entries(value).map((pair) => pair.join('='))
  if (field === 'query') return pairs.join('&') || t('imports.menus.none')
  return field === 'title' ? Object.values(value).join(' / ') : localText(value)
}
</script>

<template>
  <ReportTable
    :label="t('imports.preview')"
    :headings="HEADINGS.map((key) => t(`imports.${key}`))"
    :shown="report.items.length"
    :total="report.counts.create + report.counts.update + report.counts.keep"
  >
    <tr v-for="node in report.items" :key="node.key">
      <td>{{ node.row }}</td>
      <td :style="{ paddingInlineStart: `${12 + node.depth * 16}px` }">
        {{ localText(node.title) }}
      </td>
      <td>{{ t(`menus.types.${node.type}`) }}<small>{{ flagsOf(node) }}</small></td>
      <td>{{ node.path ?? node.url }}<small>{{ node.code }}</small></td>
      <td class="result">
        <ActionTag :action="node.action" />
        <small v-if="node.action === 'keep' && node.changes.length > 0">{{
          t('imports.menus.differs')
        }}</small>
        <small v-for="{ field, from, to } in node.changes" :key="field">
          {{
            t('imports.menus.change', {
              field: t(`imports.menus.fields.${field}`),
              from: textOf(field, from),
              to: textOf(field, to),
            })
          }}
        </small>
      </td>
    </tr>
  </ReportTable>
  <small v-if="report.deleted > 0">{{ counted('imports.menus.deleted', report.deleted) }}</small>
  <small v-if="report.newPrefixes.length > 0">
    {{ t('imports.menus.newPrefixes', { list: report.newPrefixes.join(', ') }) }}
  </small>
</template>

<style scoped>
td:not(.result) {
  white-space: nowrap;
}

.result:has(small) {
  min-width: 180px;
  overflow-wrap: anywhere;
}
</style>
