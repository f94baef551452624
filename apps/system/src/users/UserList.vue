<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { can, usePermissions } from '@portico/shared'
import { DeleteButton, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../api/resources.ts'
import type { User } from '../api/types.generated.ts'
import { useOptions } from '../options/useOptions.ts'
import EnabledSwitch from '../records/EnabledSwitch.vue'
import RecordFilters from '../records/RecordFilters.vue'
import RecordName from '../records/RecordName.vue'
import { useRecords } from '../records/useRecords.ts'
import PasswordDialog from './PasswordDialog.vue'
import UserDialog from './UserDialog.vue'

const Column = ListColumn<User>

const { t } = useI18n()
const { user: me } = usePermissions()
const { list, editing, setEnabled, remove } = useRecords(users, { filters: ['search', 'enabled'] })
const resetting = shallowRef<User>()

const roles = useOptions('roles')
const roleNames = computed(() => new Map(roles.items.map(({ key, name }) => [key, name])))
</script>

<template>
  <PageCard :heading="t('users.heading')">
    <template #actions>
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <RecordFilters :list :searches="t('users.searches')" />

    <ListTable :list>
      <Column v-slot="{ row }" :label="t('users.name')" kind="main">
        <RecordName :name="row.name" :detail="row.username" />
      </Column>
      <Column field="departmentName" :label="t('users.department')" kind="optional" />
      <Column v-slot="{ row }" :label="t('users.roles')" kind="optional">
        <div class="roles">
          <ElTag v-for="key in row.roles" :key type="info" disable-transitions>
            {{ roleNames.get(key) ?? key }}
          </ElTag>
        </div>
      </Column>
      <Column v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="row.name"
          :editable="can('system:user:edit')"
          :locked="row.id === me?.id"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column
        v-slot="{ row }"
        v-permission.any="['system:user:edit', 'system:user:resetPassword', 'system:user:delete']"
        :label="t('actions')"
        kind="buttons"
      >
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <ElButton v-action:resetPassword link type="primary" @click="resetting = row">
          {{ t('users.resetPassword') }}
        </ElButton>
        <DeleteButton
          v-if="row.id !== me?.id"
          v-action:delete
          :name="row.name"
          @confirm="remove(row)"
        />
      </Column>
    </ListTable>

    <UserDialog v-if="editing" :user="editing.record" :roles @closed="editing = undefined" />
    <PasswordDialog v-if="resetting" :user="resetting" @closed="resetting = undefined" />
  </PageCard>
</template>

<style scoped>
.roles {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
</style>
