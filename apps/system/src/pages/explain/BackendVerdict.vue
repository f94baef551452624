<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { BackendSay } from '../../api/types.generated.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { useCatalogue } from './catalogue.ts'
import VerdictCard from './VerdictCard.vue'

defineProps<{ about: string; say: BackendSay }>()

const { t } = useI18n()
const text = useLocalText()
const { backend } = useCatalogue()
</script>

<template>
  <VerdictCard :verdict="say.verdict" :side="t('explain.sides.backend')">
    <dt>{{ t('explain.about') }}</dt>
    <dd>{{ say.titles?.map(text).join(' › ') }} <code>{{ about }}</code></dd>
    <template v-if="say.path && say.verdict !== 'refused' && !about.endsWith(say.path)">
      <dt>{{ t('explain.backend.opensAt') }}</dt>
      <dd>{{ say.path }}</dd>
    </template>
    <dt>{{ t('explain.why') }}</dt>
    <dd>{{ t(`explain.backend.reasons.${say.reason}`, { app: say.app, code: say.code }) }}</dd>
    <dd v-if="say.reason === 'code' || say.reason === 'allCodes'">
      {{ t('explain.backend.countsIn', { apps: backend.marked.join(t('comma')) }) }}
    </dd>
    <template v-if="say.roles.length > 0">
      <dt>{{ t('explain.backend.roles') }}</dt>
      <dd>{{ say.roles.join(t('comma')) }}</dd>
    </template>
  </VerdictCard>
</template>
