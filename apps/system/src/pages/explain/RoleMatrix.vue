<script setup lang="ts">
import { Select, WarningFilled } from '@element-plus/icons-vue'
import { useList } from '@portico/shared'
import { FilterBar, ListColumn, ListTable } from '@portico/shared/ui'
import { ElIcon, ElInput } from 'element-plus'
import { shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import { explain } from '../../api/explain.ts'
import type { MatrixRole, MatrixRow } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import { toldApart } from '../../kit/options/namesakes.ts'
import { useRoleWords } from '../../kit/options/useRoleWords.ts'
import ExportLinks from '../../kit/records/ExportLinks.vue'
import { queryOnScreen } from '../../kit/records/queryOnScreen.ts'
import RecordName from '../../kit/records/RecordName.vue'
import { useLocalText } from '../../locales/useLocalText.ts'
import { useCatalogue } from './catalogue.ts'

const Column = ListColumn<MatrixRow>

const { t } = useI18n()
const text = useLocalText()
const { backend } = useCatalogue()
const worded = useRoleWords()
const roles = shallowRef<MatrixRole[]>([])
const list = useList({
  filters: ['search'],
  pageSize: 50,
  async load(query, signal) {
    const matrix = await explain.matrix(query, signal)
    roles.value = matrix.roles
    return matrix
  },
})
afterWrites(list.reload)
</script>

<template>
  <div class="tools">
    <FilterBar @search="list.search" @reset="list.reset">
      <ElInput
        v-model="list.filters.search"
        :aria-label="t('explain.searches')"
        :placeholder="t('explain.searches')"
        maxlength="200"
      />
    </FilterBar>
    <ExportLinks
      v-action:export
      path="/explain/matrix/export"
      :query="{ ...queryOnScreen(list), words: true }"
    />
  </div>

  <p v-if="backend.app" class="prompt">{{ t('explain.backend.matrix') }}</p>
  <ListTable :list row-key="code">
    <Column v-slot="{ row }" :label="t('menus.code')" fixed>
      <RouterLink :to="{ query: { view: 'holders', code: row.code } }">{{ row.code }}</RouterLink>
      <RecordName name="" :detail="row.titles.map(text).join(' › ')" />
    </Column>
    <Column
      v-for="{ key, name, scope } in toldApart(roles.map(worded))"
      :key
      :label="name"
      align="center"
    >
      <template #header><RecordName :name :detail="t(`roles.scopes.${scope}`)" /></template>
      <template #default="{ row }">
        <ElIcon
          v-if="row.withoutPage.includes(key)"
          class="pageless"
          role="img"
          :aria-label="t('explain.givesWithoutPage', { name })"
        >
          <WarningFilled />
        </ElIcon>
        <ElIcon
          v-else-if="row.roles.includes(key)"
          role="img"
          :aria-label="t('explain.gives', { name })"
        >
          <Select />
        </ElIcon>
      </template>
    </Column>
  </ListTable>
  <p v-if="list.items.some((row) => row.withoutPage.length > 0)" class="prompt">
    <ElIcon class="pageless"><WarningFilled /></ElIcon>
    {{ t('explain.withoutPage') }}
  </p>
</template>

<style scoped>
.tools {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}

.filter-bar {
  flex: 1 1 300px;
}

.list-table a,
.el-icon {
  color: var(--el-color-primary);
}

.el-icon.pageless {
  color: var(--el-color-warning);
  vertical-align: -2px;
}

a {
  text-decoration: none;
}
</style>
