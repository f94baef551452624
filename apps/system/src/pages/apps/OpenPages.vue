<script setup lang="ts">
import { attempt, usePermissions } from '@portico/shared'
import { ADMIN_ROLE } from '@portico/shared/contract'
import { ElAlert, ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import { apps } from './api.ts'
import AppSection from './AppSection.vue'
import OpenPagesDialog from './OpenPagesDialog.vue'
import OpenPageList from './OpenPageList.vue'
import { standingOf } from './standingOf.ts'

const { app } = defineProps<{ app: App }>()

const { t } = useI18n()
const { roles } = usePermissions()
const confirm = useConfirm()
const approving = shallowRef<App>()
const pages = computed(() => standingOf(app))
const waits = computed(() =>
  pages.value
    .flatMap((page) => [page, ...page.parts])
    .some(({ standing }) => standing === 'waiting'),
)
const obstacle = computed(() => {
  if (!app.isolated) return 'notIsolated'
  if (!app.enabled) return 'disabled'
  return waits.value && !roles.value.includes(ADMIN_ROLE) ? 'admins' : undefined
})

const review = () => attempt(async () => (approving.value = await apps.read(app)))

async function withdraw(): Promise<void> {
  if (!(await confirm(t('apps.open.withdraw'), t('apps.open.withdrawing')))) return
  await attempt(() => apps.edit(app, { openPages: [] }))
}
</script>

<template>
  <AppSection
    v-if="pages.length > 0"
    :heading="t('apps.open.heading')"
    :about="t('apps.open.about')"
  >
    <template #actions>
      <ElButton v-if="app.openPages.length > 0" v-action:edit @click="withdraw">
        {{ t('apps.open.withdraw') }}
      </ElButton>
      <ElButton v-if="waits && !obstacle" type="primary" @click="review">
        {{ t('apps.open.review') }}
      </ElButton>
    </template>
    <ElAlert v-if="obstacle" :title="t(`apps.open.${obstacle}`)" :closable="false" show-icon />
    <OpenPageList :pages />
    <OpenPagesDialog v-if="approving" :app="approving" @closed="approving = undefined" />
  </AppSection>
</template>
