<script setup lang="ts">
import { LoadError } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { DepartmentOption } from '../../api/types.generated.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import { hasText } from '../../kit/records/hasText.ts'
import RowPager from '../../kit/records/RowPager.vue'
import { DEPARTMENT_TREE } from '../../kit/trees/shapes.ts'
import TreeCell from '../../kit/trees/TreeCell.vue'
import { lineage, withAncestors } from '../../kit/trees/treeRows.ts'
import { useTreeView } from '../../kit/trees/useTreeView.ts'

const { departments } = defineProps<{ departments: Options<DepartmentOption> }>()
const id = defineModel<number | null>({ required: true })

const { t } = useI18n()
const typed = ref('')
const found = computed(() =>
  withAncestors(departments.items, DEPARTMENT_TREE, ({ name }) => hasText([name], typed.value)),
)
const { pages, isOpen, toggle, open } = useTreeView(() => found.value, {
  shape: DEPARTMENT_TREE,
  filter: () => typed.value,
})

// The department that the URL names must show, however deep it lies.
const chosen = computed(() => departments.items.find((department) => department.id === id.value))
watch(
  // Not the record, as each refresh brings a new one and would undo the user's folding and paging.
  () => chosen.value?.id,
  () => {
    if (!chosen.value) return
    lineage(departments.items, DEPARTMENT_TREE)(chosen.value).slice(1).forEach(open)
    pages.reveal((row) => row.id === id.value)
  },
)
</script>

<template>
  <nav :aria-label="t('departments.heading')">
    <ElInput
      v-model="typed"
      :aria-label="t('users.findDepartment')"
      :placeholder="t('users.findDepartment')"
    />
    <LoadError v-if="departments.error" :error="departments.error" @retry="departments.reload" />
    <button type="button" class="choice" :aria-pressed="id === null" @click="id = null">
      {{ t('users.allDepartments') }}
    </button>
    <TreeCell
      v-for="row in pages.rows"
      :key="row.id"
      :row
      :name="row.name"
      :open="isOpen(row)"
      @toggle="toggle(row)"
    >
      <button type="button" class="choice" :aria-pressed="id === row.id" @click="id = row.id">
        {{ row.name }}
      </button>
    </TreeCell>
    <RowPager v-model="pages.page" :total="pages.total" :size="pages.size" layout="prev, next" />
  </nav>
</template>

<style scoped>
nav {
  --indent: 12px;
}

.el-input {
  margin-bottom: 12px;
}

.choice {
  width: 100%;
  padding: 6px 8px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: var(--el-text-color-regular);
  font: inherit;
  text-align: start;
  overflow-wrap: anywhere;
  cursor: pointer;
}

.choice:hover {
  background: var(--el-fill-color-light);
}

.choice[aria-pressed='true'] {
  background: var(--el-color-primary-light-9);
  color: var(--el-text-color-primary);
  font-weight: 600;
}
</style>
