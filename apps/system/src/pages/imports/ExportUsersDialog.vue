<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import ExportLinks from '../../kit/records/ExportLinks.vue'
import importsText from '../../locales/en.json?imports&part'
import { useEnglish } from '../../locales/useEnglish.ts'

defineProps<{
  /** The list's filters and order. */
  query: object
  ticked: number
}>()
defineEmits<{ closed: [wantsLinks: boolean] }>()

useEnglish(importsText)
const { t } = useI18n()
const open = ref(true)
const wantsLinks = ref(false)

function renew(): void {
  wantsLinks.value = true
  open.value = false
}
</script>

<template>
  <DialogFrame
    v-model="open"
    :title="t('imports.users.export')"
    :width="460"
    @closed="$emit('closed', wantsLinks)"
  >
    <section v-permission="'system:user:export'">
      <p>{{ t('imports.users.exportHint') }}</p>
      <ExportLinks path="/users/export" :query="query" @saved="open = false" />
    </section>
    <section v-permission="'system:user:resetPassword'">
      <p>{{ t(ticked ? 'imports.links.forTicked' : 'imports.links.question') }}</p>
      <ElButton @click="renew">{{ t('imports.links.renew') }}</ElButton>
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
