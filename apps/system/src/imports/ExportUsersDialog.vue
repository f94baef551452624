<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { useSubmit } from '@portico/shared'
import { ElAlert, ElButton, ElDialog } from 'element-plus'
import { ref } from 'vue'
import '../editor/dialog.css'
import { FORMATS, renewLinks, urlOf } from './api.ts'
import { saveLinks } from './saveLinks.ts'
import { useMessages } from './useMessages.ts'

const { query } = defineProps<{
  /** The list's filters and order. */
  query: object
}>()
defineEmits<{ closed: [] }>()

const { t, locale } = useMessages()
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
  <ElDialog
    v-model="open"
    :title="t('users.export')"
    :width="460"
    class="editor-dialog"
    append-to-body
    @closed="$emit('closed')"
  >
    <section v-permission="'system:user:export'">
      <p>{{ t('users.exportHint') }}</p>
      <ElButton
        v-for="format in FORMATS"
        :key="format"
        tag="a"
        :href="urlOf('/users/export', { ...query, format, lang: locale })"
        :icon="Download"
        download
        @click="open = false"
      >
        {{ t(`formats.${format}`) }}
      </ElButton>
    </section>
    <section v-permission="'system:user:resetPassword'">
      <p>{{ t('links.question') }}</p>
      <ElButton :icon="Download" :aria-busy="busy" @click="submit(renew)">{{
        t('links.renew')
      }}</ElButton>
      <ElAlert v-if="message" type="error" :title="message" :closable="false" show-icon />
      <ElAlert v-else-if="nobodyWaits" :title="t('links.none')" :closable="false" show-icon />
    </section>
  </ElDialog>
</template>

<style scoped>
section {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
  padding-bottom: 16px;
}

section + section {
  padding-top: 16px;
  border-top: 1px solid var(--el-border-color-lighter);
}

p {
  width: 100%;
  margin: 0;
}

a.el-button {
  margin: 0;
  text-decoration: none;
}
</style>
