<script setup lang="ts">
import { useSubmit } from '@portico/shared'
import { ElAlert, ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import { apps } from './api.ts'
import OpenPageList from './OpenPageList.vue'
import { standingOf } from './standingOf.ts'

// As it was when this opened, so that a release in between is not approved unseen.
const { app: seen } = defineProps<{ app: App }>()

const { t } = useI18n()
const { submit, busy, message } = useSubmit({ fields: () => [] })
const open = ref(true)
const pages = standingOf({ ...seen, openPages: [] })

async function approve(): Promise<void> {
  open.value = !(await submit(() => apps.edit(seen, { openPages: seen.declaredOpenPages })))
}
</script>

<template>
  <DialogFrame v-model="open" :title="t('apps.open.approving')">
    <div class="approval">
      <ElAlert type="warning" :title="t('apps.open.public')" :closable="false" show-icon>
        {{ t('apps.open.publicAbout', { version: seen.version }) }}
      </ElAlert>
      <OpenPageList :pages untagged />
    </div>
    <template #footer>
      <ElAlert v-if="message" type="error" :title="message" :closable="false" show-icon />
      <ElButton @click="open = false">{{ t('editor.cancel') }}</ElButton>
      <ElButton type="primary" :aria-busy="busy" @click="approve">
        {{ t('apps.open.approve') }}
      </ElButton>
    </template>
  </DialogFrame>
</template>

<style scoped>
.approval {
  display: grid;
  gap: 12px;
  padding-bottom: 12px;
}
</style>
