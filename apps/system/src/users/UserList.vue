<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { computed, defineAsyncComponent, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../api/resources.ts'
import type { User } from '../api/types.generated.ts'
import ExportUsersButton from '../imports/ExportUsersButton.vue'
import ImportUsersButton from '../imports/ImportUsersButton.vue'
import { departmentChoices, roleChoices } from '../options/choices.ts'
import OptionSelect from '../options/OptionSelect.vue'
import { useOptions } from '../options/useOptions.ts'
import RecordFilters from '../records/RecordFilters.vue'
import { useRecords } from '../records/useRecords.ts'
import BulkBar from './BulkBar.vue'
import DepartmentFilter from './DepartmentFilter.vue'
import UserTable from './UserTable.vue'
import { useSelection } from './useSelection.ts'

const UserDialog = defineAsyncComponent(() => import('./UserDialog.vue'))
const PasswordDialog = defineAsyncComponent(() => import('./PasswordDialog.vue'))

const { t } = useI18n()
const records = useRecords(users, {
  filters: ['search', 'enabled', 'departmentId', 'role', 'sort'],
})
const { list, editing } = records
const selection = useSelection(list)
const resetting = shallowRef<User>()
const roles = useOptions('roles')
const departments = useOptions('departments')

const departmentId = computed({
  get: () => Number(list.query.departmentId) || null,
  set(id) {
    list.filters.departmentId = id?.toString()
    void list.search()
  },
})
</script>

<template>
  <PageCard :heading="t('users.heading')" class="users">
    <template #actions>
      <ImportUsersButton />
      <ExportUsersButton :query="list.query" />
      <ElButton v-action:add type="primary" :icon="Plus" @click="editing = {}">
        {{ t('add') }}
      </ElButton>
    </template>

    <div class="sides">
      <DepartmentFilter v-model="departmentId" :departments class="tree" />
      <div class="list">
        <RecordFilters :list :searches="t('users.searches')">
          <OptionSelect
            v-model="departmentId"
            :source="departments"
            :choices="departmentChoices(departments.items)"
            :aria-label="t('users.department')"
            :placeholder="t('users.department')"
            class="in-place-of-tree"
            clearable
          />
          <OptionSelect
            v-model="list.filters.role"
            :source="roles"
            :choices="roleChoices(roles.items)"
            :aria-label="t('users.role')"
            :placeholder="t('users.role')"
            clearable
            @change="list.search"
          />
        </RecordFilters>
        <UserTable :records :selection :roles @reset-password="resetting = $event" />
        <BulkBar v-action:edit :selection :roles :departments />
      </div>
    </div>

    <UserDialog
      v-if="editing"
      :user="editing.record"
      :roles
      :departments
      @closed="editing = undefined"
    />
    <PasswordDialog v-if="resetting" :user="resetting" @closed="resetting = undefined" />
  </PageCard>
</template>

<style scoped>
.users {
  container: users / inline-size;
}

.sides,
.list {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  align-content: start;
}

.tree {
  display: none;
}

@container users (width >= 940px) {
  .sides {
    grid-template-columns: clamp(176px, 16cqi, 260px) minmax(0, 1fr);
  }

  .tree {
    display: block;
  }

  .list :deep(.in-place-of-tree) {
    display: none;
  }
}
</style>
