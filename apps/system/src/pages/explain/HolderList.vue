<script setup lang="ts">
import { useList } from '@portico/shared'
import { FilterBar, ListColumn, ListTable } from '@portico/shared/ui'
import { ElInput, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { explain } from '../../api/explain.ts'
import type { Holder } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import { distinct } from '../../kit/options/choices.ts'
import SuggestInput from '../../kit/options/SuggestInput.vue'
import RecordName from '../../kit/records/RecordName.vue'
import RoleTags from '../roles/RoleTags.vue'
import { useCatalogue } from './catalogue.ts'

const Column = ListColumn<Holder>

const { t } = useI18n()
const { roles, nodes, nodeName, scopeText, backend } = useCatalogue()
const list = useList({
  filters: ['code', 'search', 'backend'],
  load: async (query, signal) =>
    query.code ? explain.holders(query, signal) : { items: [], total: 0 },
})
afterWrites(list.reload)

const atBackend = computed({
  get: () => list.query.backend === 'true',
  set(is) {
    list.filters.backend = is ? 'true' : undefined
    void list.search()
  },
})

const codes = computed(() =>
  distinct(
    nodes.items.flatMap(({ key, code }) => (code ? { value: code, label: nodeName(key) } : [])),
  ),
)
</script>

<template>
  <FilterBar @search="list.search" @reset="list.reset">
    <ElRadioGroup v-if="backend.app" v-model="atBackend" :aria-label="t('explain.backend.whose')">
      <ElRadioButton :value="false">{{ t('explain.sides.portal') }}</ElRadioButton>
      <ElRadioButton :value="true">{{ t('explain.sides.backend') }}</ElRadioButton>
    </ElRadioGroup>
    <SuggestInput
      v-model="list.filters.code"
      :choices="atBackend ? [] : codes"
      :aria-label="t('menus.code')"
      :placeholder="t('menus.code')"
      @select="list.search"
    />
    <ElInput
      v-model="list.filters.search"
      :aria-label="t('users.searches')"
      :placeholder="t('users.searches')"
      maxlength="200"
    />
  </FilterBar>

  <p v-if="backend.app" class="prompt">
    {{ t(atBackend ? 'explain.backend.holders' : 'explain.backend.portalHolders') }}
  </p>
  <p v-if="!list.query.code" class="prompt">{{ t('explain.chooseCode') }}</p>
  <ListTable v-else :list>
    <Column v-slot="{ row }" :label="t('users.name')" kind="main">
      <RecordName :name="row.name" :detail="row.username" />
    </Column>
    <Column field="departmentName" :label="t('users.department')" kind="optional" />
    <Column v-if="atBackend" v-slot="{ row }" :label="t('explain.backend.roles')" kind="main">
      {{ row.through.join(t('comma')) }}
    </Column>
    <Column v-if="!atBackend" v-slot="{ row }" :label="t('explain.through')">
      <RoleTags :keys="row.through" :roles />
    </Column>
    <Column v-if="!atBackend" v-slot="{ row }" :label="t('roles.scope')" kind="main">
      {{ row.scope && scopeText(row.scope) }}
    </Column>
  </ListTable>
</template>
