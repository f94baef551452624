<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import type { Explanation, Obstacle } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'
import RoleTags from '../roles/RoleTags.vue'
import { useCatalogue } from './catalogue.ts'
import VerdictCard from './VerdictCard.vue'

defineProps<{ about: string; answer: Explanation }>()

const { t } = useI18n()
const { roles, nodeName, scopeText } = useCatalogue()

function nameIn(obstacle: Obstacle): string {
  if (!('key' in obstacle)) return ''
  const { kind, key } = obstacle
  if (kind === 'roleDisabled') return roleName(roles.items, key)
  return kind === 'appDisabled' ? key : nodeName(key)
}
</script>

<template>
  <VerdictCard
    :verdict="answer.closedPages ? 'pageless' : answer.allowed ? 'allowed' : 'refused'"
    :side="answer.backend && t('explain.sides.portal')"
  >
    <dt>{{ t('explain.about') }}</dt>
    <dd>
      {{ answer.builtIn && t(`explain.builtIn.${answer.builtIn}`) }}
      {{ answer.nodes.slice(0, 5).map(nodeName).join(t('comma')) }} <code>{{ about }}</code>
    </dd>
    <template v-if="answer.allowed">
      <dt>{{ t('explain.through') }}</dt>
      <dd v-if="answer.through.length > 0"><RoleTags :keys="answer.through" :roles /></dd>
      <dd v-else>{{ t('explain.everyone') }}</dd>
      <template v-if="answer.closedPages">
        <dt>{{ t('explain.but') }}</dt>
        <dd>
          {{
            t('explain.closedPages', { pages: answer.closedPages.map(nodeName).join(t('comma')) })
          }}
        </dd>
      </template>
    </template>
    <template v-else>
      <dt>{{ t('explain.why') }}</dt>
      <dd v-for="(obstacle, index) in answer.obstacles" :key="index">
        {{ t(`explain.obstacles.${obstacle.kind}`, { name: nameIn(obstacle) }) }}
      </dd>
    </template>
    <template v-if="answer.scope">
      <dt>{{ t('roles.scope') }}</dt>
      <dd>{{ scopeText(answer.scope) }}</dd>
    </template>
    <template v-if="!answer.allowed && answer.grantedBy.length > 0">
      <dt>{{ t('explain.grantedBy') }}</dt>
      <dd><RoleTags :keys="answer.grantedBy" :roles /></dd>
    </template>
  </VerdictCard>
</template>
