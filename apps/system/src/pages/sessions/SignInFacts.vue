<script setup lang="ts">
import { ElButton } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { User } from '../../api/types.generated.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import sessionsText from '../../locales/en.json?sessions&part'
import { useEnglish } from '../../locales/useEnglish.ts'

defineProps<{ user: User }>()

useEnglish(sessionsText)
const { t } = useI18n()
const open = ref(true)
</script>

<!-- Stands in for the editor when there is no second factor to remove, and no provider to link. -->
<template>
  <DialogFrame v-model="open" :title="t('sessions.signInOf', { name: user.name })" :width="440">
    <dl>
      <template v-if="user.backend">
        <dt>{{ t('users.password') }}</dt>
        <dd>{{ t('sessions.backendPassword') }}</dd>
      </template>
      <dt>{{ t('sessions.secondFactor') }}</dt>
      <dd>{{ t('sessions.noFactor') }}</dd>
    </dl>
    <template #footer>
      <ElButton @click="open = false">{{ t('close') }}</ElButton>
    </template>
  </DialogFrame>
</template>

<style scoped>
dl {
  margin: 0;
}

dt {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
}

dd {
  margin: 2px 0 16px;
  color: var(--el-text-color-primary);
}
</style>
