<script setup lang="ts">
import { ApiError, attempt, can, usePermissions } from '@portico/shared'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../../api/resources.ts'
import type { DepartmentOption, RoleOption, User, UsersUpdate } from '../../api/types.generated.ts'
import { useRequireYes } from '../../kit/consequences/useRequireYes.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import { useQuestions } from './useQuestions.ts'
import { MAX_SELECTED, type Selection } from './useSelection.ts'

type Changes = Omit<UsersUpdate, 'ids'>

const BulkDialog = defineAsyncComponent(() => import('./BulkDialog.vue'))

const { selection, roles } = defineProps<{
  selection: Selection
  roles: Options<RoleOption>
  departments: Options<DepartmentOption>
}>()
defineEmits<{ links: [] }>()

const { t } = useI18n()
const { user: me } = usePermissions()
const { lossesOf, ownLossesOf } = useQuestions(roles)
const requireYes = useRequireYes()
const job = ref<{ kind: 'move' | 'assign'; count: number }>()

/** As they are now, as some may have been ticked long ago, on another page. */
async function readChosen(): Promise<User[]> {
  const { items } = await users.list({ ids: [...selection.ids].join(), pageSize: MAX_SELECTED })
  if (items.length === 0) throw new ApiError('not-found', t('people.allGone'))
  return items
}

async function save(chosen: User[], changes: Changes): Promise<void> {
  await users.editAll({ ...changes, ids: chosen.map(({ id }) => id) })
  selection.ids.clear()
}

async function write(changes: Changes): Promise<void> {
  const chosen = await readChosen()
  const losses = [...ownLossesOf(chosen, changes), ...lossesOf(chosen, changes)]
  await requireYes(t(job.value?.kind === 'move' ? 'users.bulk.move' : 'people.removeRoles'), losses)
  await save(chosen, changes)
}

async function disable(): Promise<void> {
  const chosen = await readChosen()
  const others = chosen.filter(({ id }) => id !== me.value?.id)
  const losses = lossesOf(others, { enabled: false })
  const spared = others.length < chosen.length ? [t('people.notYourself')] : []
  if (losses.length === 0) throw new ApiError('invalid', spared[0] ?? t('people.allDisabled'))
  await requireYes(t('users.bulk.disable'), [...losses, ...spared])
  await save(others, { enabled: false })
}
</script>

<template>
  <div
    v-if="selection.ids.size > 0"
    class="bulk-bar"
    role="group"
    :aria-label="t('users.bulk.heading')"
  >
    <span role="status">{{ t('users.bulk.selected', { count: selection.ids.size }) }}</span>
    <ElButton
      v-if="selection.total > selection.ids.size && selection.total <= MAX_SELECTED"
      link
      type="primary"
      @click="selection.selectAll"
    >
      {{ t('users.bulk.selectAll', { count: selection.total }) }}
    </ElButton>
    <ElButton link type="primary" class="clear" @click="selection.ids.clear()">
      {{ t('users.bulk.clear') }}
    </ElButton>
    <div>
      <template v-if="can('system:user:edit')">
        <ElButton size="small" @click="attempt(() => write({ enabled: true }), t('enabled'))">
          {{ t('users.bulk.enable') }}
        </ElButton>
        <ElButton size="small" @click="attempt(disable, t('disabled'))">
          {{ t('users.bulk.disable') }}
        </ElButton>
        <ElButton
          v-for="kind in ['move', 'assign'] as const"
          :key="kind"
          size="small"
          @click="job = { kind, count: selection.ids.size }"
        >
          {{ t(`users.bulk.${kind}`) }}
        </ElButton>
      </template>
      <ElButton v-action:resetPassword size="small" @click="$emit('links')">
        {{ t('people.links.title') }}
      </ElButton>
    </div>
  </div>
  <BulkDialog v-if="job" v-bind="job" :roles :departments :write @closed="job = undefined" />
</template>

<style scoped>
/* It floats at the bottom, so that ticking a row does not push the next one from under the mouse. */
.bulk-bar {
  position: sticky;
  bottom: 8px;
  z-index: 3;
  padding: 8px 12px;
  border: 1px solid var(--el-border-color);
  border-radius: 8px;
  background: var(--el-bg-color-overlay);
  box-shadow: var(--el-box-shadow-light);
}

.bulk-bar,
.bulk-bar > div {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  align-items: center;
}

.el-button {
  min-height: 24px;
  margin: 0;
}

.el-button.clear {
  margin-inline-end: auto;
}
</style>
