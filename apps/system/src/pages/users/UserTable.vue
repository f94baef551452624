<script setup lang="ts">
import { attempt, can, usePermissions, usePortal } from '@portico/shared'
import { ListColumn, ListTable } from '@portico/shared/ui'
import { ElButton, ElCheckbox, ElTag } from 'element-plus'
import { defineAsyncComponent, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../../api/resources.ts'
import type { DepartmentOption, RoleOption, User } from '../../api/types.generated.ts'
import { useDepartmentName } from '../../kit/options/useDepartmentName.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import BackendTag from '../../kit/records/BackendTag.vue'
import EnabledSwitch from '../../kit/records/EnabledSwitch.vue'
import MoreMenu from '../../kit/records/MoreMenu.vue'
import RecordName from '../../kit/records/RecordName.vue'
import { useConfirm } from '../../kit/records/useConfirm.ts'
import type { Records } from '../../kit/records/useRecords.ts'
import { useFormats } from '../../locales/useFormats.ts'
import RoleTags from '../roles/RoleTags.vue'
import type { Selection } from './useSelection.ts'

const PasswordDialog = defineAsyncComponent(() => import('./PasswordDialog.vue'))
const SignInDialog = defineAsyncComponent(() => import('../sessions/SignInDialog.vue'))
const Column = ListColumn<User>

const props = defineProps<{
  records: Records<User, 'sort'>
  selection: Selection
  roles: Options<RoleOption>
  departments: Options<DepartmentOption>
}>()
defineEmits<{ link: [user: User] }>()

const { t } = useI18n()
const { time } = useFormats()
const { user: me } = usePermissions()
const { open } = usePortal()
const confirm = useConfirm()
const { list, editing, setEnabled, remove } = props.records
const departmentName = useDepartmentName(props.departments)
const resetting = shallowRef<User>()
const showingSignIn = shallowRef<User>()

const unlock = (user: User): Promise<boolean> =>
  attempt(() => users.unlock(user), t('users.unlocked'))

async function switchUser(user: User, enabled: boolean): Promise<void> {
  const question = t('users.confirmDisable', { name: user.name })
  if (enabled || (await confirm(t('users.bulk.disable'), question))) await setEnabled(user, enabled)
}

async function deleteUser(user: User): Promise<void> {
  // An account at the back end stays, so the usual question would promise too much.
  const key = user.backend ? 'users.confirmForget' : 'users.confirmDelete'
  if (!(await confirm(t('delete'), t(key, { name: user.name })))) return
  if (await remove(user)) props.selection.set([user], false)
}

function linkStateOf({ awaitsActivation }: User): string {
  const end = awaitsActivation?.linkExpiresAt
  if (!end) return t('users.noLink')
  return t(new Date(end) > new Date() ? 'users.linkEnds' : 'users.linkEnded', { time: time(end) })
}
</script>

<template>
  <ListTable :list>
    <Column
      v-permission.any="['system:user:edit', 'system:user:resetPassword']"
      :label="t('users.bulk.selectPage')"
      kind="buttons"
    >
      <template #header>
        <ElCheckbox
          :model-value="selection.hasPage"
          @change="selection.set(list.items, !selection.hasPage)"
        >
          <span class="unseen">{{ t('users.bulk.selectPage') }}</span>
        </ElCheckbox>
      </template>
      <template #default="{ row }">
        <ElCheckbox
          :model-value="selection.ids.has(row.id)"
          :aria-label="t('users.bulk.select', { name: row.name })"
          @change="selection.set([row], Boolean($event))"
        />
      </template>
    </Column>
    <Column v-slot="{ row }" :label="t('users.name')" kind="main" sort="name">
      <RecordName :name="row.name" :detail="row.username">
        <template #detail>
          <BackendTag v-if="row.backend" />
          <ElTag
            v-if="row.awaitsActivation"
            :title="linkStateOf(row)"
            type="info"
            size="small"
            disable-transitions
          >
            {{ t('users.notActivated') }}
          </ElTag>
          <ElTag
            v-if="row.lockedUntil"
            :title="t('users.lockedUntil', { time: time(row.lockedUntil) })"
            type="warning"
            size="small"
            disable-transitions
          >
            {{ t('users.locked') }}
          </ElTag>
        </template></RecordName
      >
    </Column>
    <Column v-slot="{ row }" :label="t('users.department')" kind="optional" sort="department">
      {{ departmentName(row) }}
    </Column>
    <Column v-slot="{ row }" :label="t('users.roles')" kind="optional">
      <RoleTags :keys="row.roles" :roles />
    </Column>
    <Column v-slot="{ row }" :label="t('status')" sort="enabled">
      <EnabledSwitch
        :enabled="row.enabled"
        :name="row.name"
        :editable="can('system:user:edit')"
        :locked="row.id === me?.id"
        @change="switchUser(row, $event)"
      />
    </Column>
    <Column
      v-slot="{ row }"
      v-permission.any="[
        'system:user:edit',
        'system:user:resetPassword',
        'system:user:delete',
        'system:access:explain',
      ]"
      :label="t('actions')"
      kind="buttons"
    >
      <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
        {{ t('edit') }}
      </ElButton>
      <MoreMenu v-permission.any="['system:access:explain', 'system:user:resetPassword']">
        <ElButton
          v-permission="'system:access:explain'"
          text
          @click="open(`/system/explain?user=${row.id}`)"
        >
          {{ t('users.access') }}
        </ElButton>
        <ElButton v-if="row.id === me?.id" text @click="open('/_/profile')">
          {{ t('users.ownSignIn') }}
        </ElButton>
        <template v-else>
          <ElButton
            v-if="row.awaitsActivation"
            v-action:resetPassword
            text
            @click="$emit('link', row)"
          >
            {{ t('users.newLink') }}
          </ElButton>
          <ElButton v-if="!row.backend" v-action:resetPassword text @click="resetting = row">
            {{ t('users.resetPassword') }}
          </ElButton>
          <ElButton v-action:resetPassword text @click="showingSignIn = row">
            {{ t(row.backend ? 'users.backendMethods' : 'users.otherMethods') }}
          </ElButton>
        </template>
      </MoreMenu>
      <ElButton
        v-if="row.lockedUntil"
        v-permission.any="['system:user:edit', 'system:user:resetPassword']"
        link
        type="primary"
        @click="unlock(row)"
      >
        {{ t('users.unlock') }}
      </ElButton>
      <ElButton
        v-if="row.id !== me?.id"
        v-action:delete
        link
        type="danger"
        @click="deleteUser(row)"
      >
        {{ t('delete') }}
      </ElButton>
    </Column>
  </ListTable>

  <PasswordDialog v-if="resetting" :user="resetting" @closed="resetting = undefined" />
  <SignInDialog v-if="showingSignIn" :user="showingSignIn" @closed="showingSignIn = undefined" />
</template>

<style scoped>
.el-checkbox {
  height: 24px;
}

.el-checkbox :deep(.el-checkbox__label) {
  padding: 0;
}

.unseen {
  position: absolute;
  width: 1px;
  overflow: hidden;
  clip-path: inset(50%);
}
</style>
