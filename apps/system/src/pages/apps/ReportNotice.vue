<script setup lang="ts">
import { ElAlert } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { ReleaseReport, RoleOption } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'

const { report, roles } = defineProps<{ report: ReleaseReport; roles: RoleOption[] }>()

const { t } = useI18n()
const changes = computed(() => {
  const { added, removed, affectedRoles, routes } = report
  const lists = {
    ...routes,
    added: [...added.pages, ...added.codes],
    removed: [...removed.pages, ...removed.codes],
    affectedRoles: affectedRoles.map((key) => roleName(roles, key)),
    // The app's page names those of the live release.
    closedCalls: report.state === 'live' ? [] : (report.closedCalls ?? []),
  }
  return Object.entries(lists)
    .filter(([, items]) => items.length > 0)
    .map(([change, items]) => t(`apps.report.${change}`, { items: items.join(', ') }))
})
</script>

<template>
  <ElAlert
    :type="report.affectedRoles.length > 0 ? 'warning' : 'success'"
    :title="
      t(`apps.report.${report.version ? report.state : 'takenBack'}`, { version: report.version })
    "
    :closable="false"
    show-icon
  >
    <div v-for="change in changes" :key="change">{{ change }}</div>
    <div v-if="changes.length === 0">{{ t('apps.report.same') }}</div>
  </ElAlert>
</template>
