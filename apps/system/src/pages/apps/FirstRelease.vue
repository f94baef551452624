<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed, ref, shallowRef, watchEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import NewSecret from '../../kit/tokens/NewSecret.vue'
import TokenDialog from '../../kit/tokens/TokenDialog.vue'
import type { NewToken } from '../../kit/tokens/TokenStore.ts'
import type { AppApi } from './api.ts'

const { name, site } = defineProps<{
  name: string
  api: AppApi
  site: boolean
  hint?: string | undefined
}>()
/** True from asking for a token until it is saved. Unmounting would then lose it. */
const holdsToken = defineModel<boolean>('holdsToken')

const { t } = useI18n()
const adding = ref(false)
const token = shallowRef<NewToken>()
watchEffect(() => (holdsToken.value = adding.value || !!token.value))
const commands = computed(() =>
  [
    `export PORTICO_URL=${location.origin}`,
    `export PORTICO_TOKEN=<${t('apps.checks.theToken')}>`,
    site ? `portico publish dist --site --app ${name}` : 'portico publish',
  ].join('\n'),
)
</script>

<template>
  <NewSecret
    v-if="token"
    class="whole"
    :notice="t('tokens.secret', { name: token.name })"
    :secret="token.token"
    @saved="token = undefined"
  />
  <ElButton v-else v-action:publish :icon="Plus" @click="adding = true">
    {{ t('apps.checks.addToken') }}
  </ElButton>
  <pre class="whole">{{ commands }}</pre>
  <small v-if="hint">{{ hint }}</small>
  <TokenDialog v-if="adding" :store="api.tokens" @added="token = $event" @closed="adding = false" />
</template>

<style scoped>
.whole {
  justify-self: stretch;
}

pre {
  margin: 0;
  padding: 10px 12px;
  border-radius: 6px;
  background: var(--el-fill-color-light);
  color: var(--el-text-color-primary);
  font:
    var(--el-font-size-small) / 1.7 ui-monospace,
    monospace;
  white-space: pre-wrap;
}

small {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
  line-height: 1.4;
}
</style>
