<script setup lang="ts">
import { useSubmit } from '@portico/shared'
import { ElAlert, ElButton } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { HostedApp, Proposal } from '../../api/types.generated.ts'
import { joinSentences } from '../../locales/joinSentences.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { inspect } from './api.ts'

const { hosted } = defineProps<{ hosted: HostedApp }>()

const { t } = useI18n()
const text = useLocalText()
const proposal = shallowRef<Proposal>()
const { submit, busy, errors, message } = useSubmit({ fields: ['name', 'entryUrl', 'format'] })
const fault = computed(() => message.value ?? joinSentences(...Object.values(errors.value)))

const read = () => submit(async () => (proposal.value = await inspect(hosted)))
</script>

<template>
  <div class="proposal">
    <ElButton :disabled="!hosted.name || !hosted.entryUrl" :aria-busy="busy" @click="read">
      {{ t('apps.inspect') }}
    </ElButton>
    <ElAlert v-if="fault" type="error" :title="fault" :closable="false" show-icon />
    <template v-else-if="proposal">
      <p role="status">{{ t('apps.proposed', { version: proposal.version }) }}</p>
      <ul>
        <li v-for="{ key, type, title, path, code } in proposal.nodes" :key>
          <small>{{ t(`menus.types.${type}`) }}</small>
          <span>{{ text(title) }}</span>
          <code>{{ [path, code].filter(Boolean).join(' · ') }}</code>
        </li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
.proposal {
  display: grid;
  grid-column: 1 / -1;
  gap: 8px;
  margin-bottom: 18px;
  overflow-wrap: anywhere;
}

.el-button {
  justify-self: start;
}

p {
  margin: 0;
}

ul {
  margin: 0;
  padding: 8px 12px;
  border-radius: 6px;
  background: var(--el-fill-color-light);
}

li {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
  padding: 3px 0;
}

small {
  min-width: 64px;
}

small,
code {
  color: var(--el-text-color-secondary);
}
</style>
