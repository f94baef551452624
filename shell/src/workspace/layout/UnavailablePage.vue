<script setup lang="ts">
import type { PageAccess } from '@portico/shared/contract'
import { ElButton } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { useMenu } from '../../state/menu/useMenu.ts'
import { HOME } from '../../state/paths.ts'
import { sessionApi } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import ProgressBar from '../../ui/ProgressBar.vue'
import StatusMessage from '../../ui/StatusMessage.vue'
import { useDocumentTitle } from '../../ui/useDocumentTitle.ts'

const LOOKS = {
  forbidden: { icon: 'lock', code: 403 },
  unknown: { icon: 'compass', code: 404 },
  unchecked: { icon: 'warning' },
}

const { path } = defineProps<{ path: string }>()
const { t } = useI18n()
const route = useRoute()
const router = useRouter()
const menu = useMenu()
const session = useSession()
const access = ref<PageAccess | 'unchecked'>()
const checking = ref(false)
const status = computed(() => (access.value === 'allowed' ? undefined : access.value))

/** The menu holds only what the user may open. What else exists, only the server knows. */
async function check(): Promise<void> {
  access.value = await sessionApi.accessTo(path).catch(() => 'unchecked' as const)
  if (access.value === 'allowed' || access.value === 'unchecked') await session.refresh()
  // An app's own URL is allowed, yet leads nowhere, when all its pages need parameters.
  if (access.value === 'allowed') access.value = 'unknown'
  // A bookmark from when the old front end had this address.
  const old = `/${session.current?.backend?.app}`
  const isOld = access.value === 'unknown' && route.path === path && menu.index.locate(old + path)
  if (isOld) await router.replace(old + route.fullPath)
}

async function retry(): Promise<void> {
  checking.value = true
  await session.refresh()
  await check()
  checking.value = false
}

watch(() => session.current?.revision, check, { immediate: true })
useDocumentTitle(() => status.value && t(`status.${status.value}`))
</script>

<!-- A URL that is not in the user's menu. -->
<template>
  <StatusMessage
    v-if="status"
    v-bind="LOOKS[status]"
    :title="t(`status.${status}`)"
    :text="t(`status.${status}Help`)"
  >
    <ElButton v-if="status !== 'unknown'" type="primary" :loading="checking" @click="retry">
      {{ t('retry') }}
    </ElButton>
    <ElButton @click="router.push(HOME)">{{ t('status.home') }}</ElButton>
  </StatusMessage>
  <ProgressBar v-else />
</template>
