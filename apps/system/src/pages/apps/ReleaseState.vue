<script setup lang="ts">
import { ElTag } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Release, RoleOption } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'

const TYPES = { live: 'success', rollout: 'warning', stored: 'info' } as const

const { release, roles } = defineProps<{ release: Release; roles: RoleOption[] }>()

const { t } = useI18n()
const audience = computed(() => {
  const { roles: keys = [], percent = 0 } = release.rollout ?? {}
  const names = keys.map((key) => roleName(roles, key))
  return [...names, ...(percent > 0 ? [t('apps.share', { percent })] : [])].join(t('comma'))
})
</script>

<template>
  <ElTag :type="TYPES[release.state]" disable-transitions>{{
    t(`apps.states.${release.state}`)
  }}</ElTag>
  {{ audience }}
</template>
