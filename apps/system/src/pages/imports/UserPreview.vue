<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { ImportedUser, UserImport } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import RecordName from '../../kit/records/RecordName.vue'
import { useFormats } from '../../locales/useFormats.ts'
import ActionTag from './ActionTag.vue'
import ReportTable from './ReportTable.vue'

const LISTED_DEPARTMENTS = 20
const HEADINGS = ['row', 'users.user', 'users.contact', 'users.department', 'users.roles', 'result']

defineProps<{ report: UserImport }>()

const { t, n } = useI18n()
const { counted } = useFormats()
const roles = useRoleOptions()

function textOf(value: string | boolean | string[] | null | undefined): string {
  if (typeof value === 'boolean') return t(value ? 'enabled' : 'disabled')
  if (!Array.isArray(value)) return value ?? ''
  return value.map((key) => roleName(roles.items, key)).join(t('comma'))
}

function changesOf(user: ImportedUser): string[] {
  return (user.changes as (keyof NonNullable<ImportedUser['before']>)[]).map((field) =>
    t('imports.users.change', {
      field: t(`imports.users.fields.${field}`),
      from: textOf(user.before?.[field]) || t('imports.users.none'),
      to: textOf(user[field]) || t('imports.users.none'),
    }),
  )
}

function listOf(paths: string[]): string {
  return paths.slice(0, LISTED_DEPARTMENTS).join(', ') + (paths[LISTED_DEPARTMENTS] ? ', …' : '')
}
</script>

<template>
  <small v-if="report.deleted > 0">{{ counted('imports.users.deleted', report.deleted) }}</small>
  <ElAlert
    v-if="report.unsureDepartments.length > 0"
    type="warning"
    :title="t('imports.users.unsure', { list: listOf(report.unsureDepartments) })"
    :closable="false"
    show-icon
  />
  <ReportTable
    :label="t('imports.preview')"
    :headings="HEADINGS.map((key) => t(`imports.${key}`))"
    :shown="report.items.length"
    :total="report.counts.create + report.counts.update + report.counts.keep"
  >
    <tr v-for="user in report.items" :key="user.row">
      <td>{{ user.row }}</td>
      <td><RecordName :name="user.name" :detail="user.username" /></td>
      <td>{{ user.email }}<small>{{ user.phone }}</small></td>
      <td class="wraps">{{ user.department }}</td>
      <td class="wraps">{{ textOf(user.roles) }}</td>
      <td class="wraps" :class="{ changed: user.before }">
        <ActionTag :action="user.action" />
        <small v-for="change in changesOf(user)" :key="change">{{ change }}</small>
        <small v-if="!user.enabled && !user.changes.includes('enabled')">{{
          t('imports.disabled')
        }}</small>
      </td>
    </tr>
  </ReportTable>
  <small v-if="report.newDepartments.length > 0">
    {{
      t('imports.users.newDepartments', {
        count: n(report.newDepartments.length),
        list: listOf(report.newDepartments),
      })
    }}
  </small>
</template>

<style scoped>
td:not(.wraps) {
  white-space: nowrap;
}

.changed {
  min-width: 220px;
  overflow-wrap: anywhere;
}
</style>
