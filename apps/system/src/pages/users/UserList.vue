<script setup lang="ts">
import { Download, Upload } from '@element-plus/icons-vue'
import { PageCard } from '@portico/shared/ui'
import { ElButton, ElOption, ElSelect } from 'element-plus'
import { computed, defineAsyncComponent, ref, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { users } from '../../api/resources.ts'
import type { Invitation } from '../../api/types.generated.ts'
import { departmentChoices, roleChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import AddButton from '../../kit/records/AddButton.vue'
import { queryOnScreen } from '../../kit/records/queryOnScreen.ts'
import RecordFilters from '../../kit/records/RecordFilters.vue'
import { useRecords } from '../../kit/records/useRecords.ts'
import DepartmentFilter from './DepartmentFilter.vue'
import UserTable from './UserTable.vue'
import { useSelection } from './useSelection.ts'

const BulkBar = defineAsyncComponent(() => import('./BulkBar.vue'))
const LinksDialog = defineAsyncComponent(() => import('./LinksDialog.vue'))
const UserDialog = defineAsyncComponent(() => import('./UserDialog.vue'))
const ImportUsersDialog = defineAsyncComponent(() => import('../imports/ImportUsersDialog.vue'))
const ExportUsersDialog = defineAsyncComponent(() => import('../imports/ExportUsersDialog.vue'))

const { t } = useI18n()
const records = useRecords(users, {
  filters: ['search', 'enabled', 'departmentId', 'role', 'activated', 'sort'],
})
const { list, editing } = records
const selection = useSelection(list)
const importing = ref(false)
const exporting = ref(false)
const linking = shallowRef<{ filter?: object; name?: string; made?: Invitation }>()
const roles = useRoleOptions()
const departments = useOptions('departments')

const departmentId = computed({
  get: () => Number(list.query.departmentId) || null,
  set(id) {
    list.filters.departmentId = id?.toString()
    void list.search()
  },
})

function closeEditor(made?: Invitation): void {
  editing.value = undefined
  linking.value = made && { made }
}

/** For the ticked users, or else for the whole list. */
function renewLinks(): void {
  linking.value = {
    filter: selection.ids.size ? { ids: [...selection.ids].join() } : queryOnScreen(list),
  }
}

function closeExport(wantsLinks: boolean): void {
  exporting.value = false
  if (wantsLinks) renewLinks()
}
</script>

<template>
  <PageCard :heading="t('users.heading')" class="users">
    <template #actions>
      <ElButton v-action:import :icon="Upload" @click="importing = true">{{
        t('import')
      }}</ElButton>
      <ElButton
        v-permission.any="['system:user:export', 'system:user:resetPassword']"
        :icon="Download"
        @click="exporting = true"
      >
        {{ t('export') }}
      </ElButton>
      <AddButton v-action:add @click="editing = {}" />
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
          <ElSelect
            v-model="list.filters.activated"
            :aria-label="t('users.activation')"
            :placeholder="t('users.activation')"
            :persistent="false"
            clearable
            @change="list.search"
          >
            <ElOption value="false" :label="t('users.notActivated')" />
            <ElOption value="true" :label="t('users.activated')" />
          </ElSelect>
        </RecordFilters>
        <UserTable
          :records
          :selection
          :roles
          :departments
          @link="linking = { filter: { ids: $event.id }, name: $event.name }"
        />
        <BulkBar v-if="selection.used" :selection :roles :departments @links="renewLinks" />
      </div>
    </div>

    <UserDialog v-if="editing" :user="editing.record" :roles :departments @closed="closeEditor" />
    <ImportUsersDialog v-if="importing" @closed="importing = false" />
    <ExportUsersDialog
      v-if="exporting"
      :query="queryOnScreen(list)"
      :ticked="selection.ids.size"
      @closed="closeExport"
    />
    <LinksDialog v-if="linking" v-bind="linking" @closed="linking = undefined" />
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
