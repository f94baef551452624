<script setup lang="ts">
import { attempt, can } from '@portico/shared'
import { ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { defineAsyncComponent, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { roles } from '../../api/resources.ts'
import type { Role } from '../../api/types.generated.ts'
import { useAskingRecords } from '../../kit/consequences/askingFirst.ts'
import { useRoleWords } from '../../kit/options/useRoleWords.ts'
import AddButton from '../../kit/records/AddButton.vue'
import EnabledSwitch from '../../kit/records/EnabledSwitch.vue'
import RecordFilters from '../../kit/records/RecordFilters.vue'
import RecordName from '../../kit/records/RecordName.vue'
import { useRecords } from '../../kit/records/useRecords.ts'

const RoleDialog = defineAsyncComponent(() => import('./RoleDialog.vue'))
const MembersDialog = defineAsyncComponent(() => import('./MembersDialog.vue'))
const Column = ListColumn<Role>

const { t, n } = useI18n()
const worded = useRoleWords()
const asking = useAskingRecords('role', roles, {
  keyOf: ({ key }) => key,
  nameOf: ({ name }) => name,
})
const { list, editing, setEnabled, remove } = useRecords(asking, { filters: ['search', 'enabled'] })
const copying = shallowRef<Role>()
const copy = (role: Role) => attempt(async () => (copying.value = await roles.read(role)))
const showingMembers = shallowRef<Role>()
</script>

<template>
  <PageCard :heading="t('roles.heading')">
    <template #actions>
      <AddButton v-action:add @click="editing = {}" />
    </template>

    <RecordFilters :list :searches="t('roles.searches')" />

    <ListTable :list row-key="key">
      <Column v-slot="{ row }" :label="t('name')" kind="main">
        <RecordName
          :name="worded(row).name"
          :detail="[row.key, worded(row).description].filter(Boolean).join(' · ')"
        >
          <ElTag v-if="row.builtIn" type="info" size="small" disable-transitions>
            {{ t('roles.builtIn') }}
          </ElTag>
        </RecordName>
      </Column>
      <Column v-slot="{ row }" :label="t('roles.grants')" kind="optional">
        {{ row.builtIn ? t('roles.everything') : n(row.nodes.length) }}
      </Column>
      <Column v-slot="{ row }" :label="t('roles.scope')" kind="optional">
        {{ t(`roles.scopes.${row.scope}`) }}
      </Column>
      <Column v-slot="{ row }" :label="t('status')">
        <EnabledSwitch
          :enabled="row.enabled"
          :name="worded(row).name"
          :editable="can('system:role:edit')"
          :locked="row.builtIn"
          @change="setEnabled(row, $event)"
        />
      </Column>
      <Column
        v-slot="{ row }"
        v-permission.any="[
          'system:role:edit',
          'system:role:add',
          'system:role:delete',
          'system:user:list',
        ]"
        :label="t('actions')"
        kind="buttons"
      >
        <ElButton v-action:edit link type="primary" @click="editing = { record: row }">
          {{ t('edit') }}
        </ElButton>
        <ElButton
          v-permission="'system:user:list'"
          link
          type="primary"
          @click="showingMembers = row"
          >{{ t('roles.members') }}</ElButton
        >
        <ElButton v-if="!row.builtIn" v-action:add link type="primary" @click="copy(row)">{{
          t('roles.copy')
        }}</ElButton>
        <ElButton v-if="!row.builtIn" v-action:delete link type="danger" @click="remove(row)">{{
          t('delete')
        }}</ElButton>
      </Column>
    </ListTable>

    <RoleDialog v-if="editing" :role="editing.record" @closed="editing = undefined" />
    <RoleDialog v-if="copying" :original="copying" @closed="copying = undefined" />
    <MembersDialog
      v-if="showingMembers"
      :role="showingMembers"
      @closed="showingMembers = undefined"
    />
  </PageCard>
</template>
