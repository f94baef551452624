<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { useSubmit } from '@portico/shared'
import { ElAlert, ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import ExportLinks from '../../kit/records/ExportLinks.vue'
import importsText from '../../locales/en.json?imports&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { renewLinks } from './api.ts'
import { saveLinks } from './saveLinks.ts'

const { query } = defineProps<{
  /** The list's filters and order. */
  query: object
}>()

useEnglish(importsText)
const { t } = useI18n()
const { busy, message, submit } = useSubmit()
const open = ref(true)
const nobodyWaits = ref(false)

async function renew(): Promise<void> {
  const invitations = await renewLinks(query)
  open.value = nobodyWaits.value = invitations.length === 0
  if (invitations.length > 0) saveLinks(invitations)
}
</script>

<template>
  <DialogFrame v-model="open" :title="t('imports.users.export')" :width="460">
    <section v-permission="'system:user:export'">
      <p>{{ t('imports.users.exportHint') }}</p>
      <ExportLinks path="/users/export" :query="query" @click="open = false" />
    </section>
    <section v-permission="'system:user:resetPassword'">
      <p>{{ t('imports.links.question') }}</p>
      <ElButton :icon="Download" :aria-busy="busy" @click="submit(renew)">{{
        t('imports.links.renew')
      }}</ElButton>
      <ElAlert v-if="message" type="error" :title="message" :closable="false" show-icon />
      <ElAlert
        v-else-if="nobodyWaits"
        :title="t('imports.links.none')"
        :closable="false"
        show-icon
      />
    </section>
  </DialogFrame>
</template>

<style scoped>
section {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}

section + section {
  margin-top: 16px;
  padding-top: 16px;
  border-top: 1px solid var(--el-border-color-lighter);
}

p {
  width: 100%;
  margin: 0;
}
</style>
