<script setup lang="ts">
import { useLoad } from '@portico/shared'
import type { Editor } from '@portico/shared/ui'
import { computed, onWatcherCleanup, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { roles } from '../../api/resources.ts'
import type { NodeOption, Role, RoleImpact, RoleUpdate } from '../../api/types.generated.ts'
import { useNodeNames } from '../../kit/options/useNodeNames.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import menusText from '../../locales/en.json?menus&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { joinSentences } from '../../locales/joinSentences.ts'

const PAUSE_MS = 200
const MAX_NAMED = 50
const MAX_IN_SUMMARY = 3

const props = defineProps<{
  role: Role
  editor: Editor<Role, object, RoleUpdate>
  nodes: Options<NodeOption>
}>()

useEnglish(menusText)
const { t, n } = useI18n()
const nameOf = useNodeNames(props.nodes)

/** Only what decides access, so that typing a name asks nothing. */
const asked = computed(() => {
  const { nodes, scope, departmentIds } = props.editor.changes
  return JSON.stringify({ nodes, scope, departmentIds })
})

const { data: impact, error, reload } = useLoad(loadImpact)

/** The form first takes in what someone else has changed meanwhile, as saving would. */
async function loadImpact(signal: AbortSignal): Promise<RoleImpact | undefined> {
  if (asked.value === '{}') return undefined
  await props.editor.reload()
  return roles.impact(props.role, JSON.parse(asked.value), signal)
}

const taken = computed(() => {
  const removed = impact.value?.removed ?? []
  const names = removed.slice(0, MAX_IN_SUMMARY).map(({ key }) => nameOf(key))
  return [...names, ...(removed.length > names.length ? ['…'] : [])].join(t('comma'))
})

watch(asked, () => {
  const timer = setTimeout(reload, PAUSE_MS)
  onWatcherCleanup(() => clearTimeout(timer))
})
</script>

<template>
  <p v-if="error" class="impact">{{ joinSentences(t('roles.impact.failed'), error.message) }}</p>
  <details v-else-if="impact" class="impact">
    <summary aria-live="polite">
      {{
        t(
          'roles.impact.summary',
          {
            added: n(impact.added.length),
            removed: n(impact.removed.length),
            affected: n(impact.affected),
            members: n(impact.members),
          },
          impact.members,
        )
      }}
      <template v-if="taken">{{ t('menus.takesAway', { nodes: taken }) }}{{ ' ' }}</template>
      <template v-if="impact.partial">{{ t('menus.partialCount') }}</template>
    </summary>
    <ul tabindex="0" :aria-label="t('roles.impact.heading')">
      <li v-if="editor.changes.scope || editor.changes.departmentIds">
        <span>{{ t('roles.impact.rescoped') }}</span>
        {{ t('roles.impact.people', impact.rescoped) }}
      </li>
      <template v-for="side in ['added', 'removed'] as const" :key="side">
        <li v-for="{ key, code, people } in impact[side].slice(0, MAX_NAMED)" :key>
          <span>
            <b :class="side">{{ t(`roles.impact.${side}`) }}</b> {{ nameOf(key) }}
            <code>{{ code }}</code>
          </span>
          {{ t('roles.impact.people', people) }}
        </li>
        <li v-if="impact[side].length > MAX_NAMED">
          {{ t('andMore', { count: n(impact[side].length - MAX_NAMED) }) }}
        </li>
      </template>
    </ul>
  </details>
</template>

<style scoped>
.impact {
  margin: 0 0 12px;
  padding: 8px 12px;
  border-radius: var(--el-border-radius-base);
  background: var(--el-fill-color-light);
  font-size: var(--el-font-size-base);
  text-align: start;
}

summary {
  cursor: pointer;
}

ul {
  max-height: 22vh;
  margin: 8px 0 0;
  padding: 0;
  overflow-y: auto;
}

li {
  display: flex;
  gap: 12px;
  justify-content: space-between;
  padding: 2px 0;
  white-space: nowrap;
}

li > span {
  white-space: normal;
  overflow-wrap: anywhere;
}

code {
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
}

.added {
  color: var(--el-color-success);
}

.removed {
  color: var(--el-color-danger);
}
</style>
