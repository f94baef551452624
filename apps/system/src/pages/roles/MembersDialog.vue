<script setup lang="ts">
import { attempt, useLoad } from '@portico/shared'
import { LoadError } from '@portico/shared/ui'
import { ElButton, ElInput } from 'element-plus'
import { ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { roles, users } from '../../api/resources.ts'
import type { Role } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import { useAskFirst } from '../../kit/consequences/useAskFirst.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import { useDepartmentName } from '../../kit/options/useDepartmentName.ts'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useRoleWords } from '../../kit/options/useRoleWords.ts'
import UserSelect from '../../kit/options/UserSelect.vue'
import RecordName from '../../kit/records/RecordName.vue'
import RowPager from '../../kit/records/RowPager.vue'
import { useLatest } from '../../kit/records/useLatest.ts'

const PAGE_SIZE = 10

const { role } = defineProps<{ role: Role }>()

const { t } = useI18n()
const ask = useAskFirst()
const worded = useRoleWords()
const latest = useLatest(roles, role)
const departmentName = useDepartmentName(useOptions('departments'))
const search = ref('')
const page = ref(1)

const { data, error, reload } = useLoad((signal) => {
  const query = { role: role.key, search: search.value, sort: 'name' }
  return users.list({ ...query, page: page.value, pageSize: PAGE_SIZE }, signal)
})
watch(search, () => (page.value = 1), { flush: 'sync' })
watch([search, page], reload)
watch(data, () => data.value?.items.length === 0 && page.value > 1 && page.value--)
afterWrites(reload)

const add = (id: number): Promise<boolean> =>
  attempt(() => users.editAll({ ids: [id], addRoles: [role.key] }), t('editor.saved'))

const remove = (id: number, name: string): Promise<boolean> =>
  attempt(async () => {
    const values = { ids: [id], removeRoles: [role.key] }
    await ask('remove', name, { act: 'role.leave', id: role.key, values })
    await users.editAll(values)
  }, t('editor.saved'))
</script>

<template>
  <DialogFrame :title="t('roles.membersOf', { name: worded(latest).name })" :width="560">
    <div class="tools">
      <ElInput
        v-model="search"
        :aria-label="t('users.searches')"
        :placeholder="t('users.searches')"
        maxlength="200"
      />
      <UserSelect
        v-permission="'system:user:edit'"
        :model-value="undefined"
        :aria-label="t('roles.addMember')"
        :placeholder="t('roles.addMember')"
        @update:model-value="$event && add($event)"
      />
    </div>
    <p v-if="latest.enabled && latest.secondFactor" v-permission="'system:user:edit'" class="note">
      {{ t('roles.signsOut') }}
    </p>
    <LoadError v-if="error" :error @retry="reload" />
    <ul v-else>
      <li v-for="user in data?.items" :key="user.id">
        <div>
          <RecordName
            :name="user.name"
            :detail="[user.username, departmentName(user)].filter(Boolean).join(' · ')"
          />
        </div>
        <ElButton
          v-permission="'system:user:edit'"
          link
          type="danger"
          :aria-label="t('roles.removeMember', { name: user.name })"
          @click="remove(user.id, user.name)"
        >
          {{ t('roles.remove') }}
        </ElButton>
      </li>
    </ul>
    <footer v-if="data">
      <span role="status">{{ t('roles.memberCount', data.total) }}</span>
      <RowPager v-model="page" :total="data.total" :size="PAGE_SIZE" />
    </footer>
  </DialogFrame>
</template>

<style scoped>
.tools {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(220px, 100%), 1fr));
  gap: 8px;
}

.note {
  margin: 8px 0 0;
  color: var(--el-text-color-secondary);
  text-align: end;
}

ul {
  margin: 8px 0 0;
  padding: 0;
}

li,
footer {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 6px 0;
  overflow-wrap: anywhere;
}

li {
  border-bottom: 1px solid var(--el-border-color-lighter);
}

footer {
  flex-wrap: wrap;
  padding-bottom: 0;
  min-height: 32px;
  color: var(--el-text-color-secondary);
}
</style>
