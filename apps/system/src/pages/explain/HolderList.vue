<script setup lang="ts">
import { useList } from '@portico/shared'
import { isCode } from '@portico/shared/contract'
import { FilterBar, ListColumn, ListTable, LoadError } from '@portico/shared/ui'
import { ElAlert, ElInput, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { explain } from '../../api/explain.ts'
import type { Holder } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import SuggestInput from '../../kit/options/SuggestInput.vue'
import RecordName from '../../kit/records/RecordName.vue'
import RoleTags from '../roles/RoleTags.vue'
import { useCatalogue } from './catalogue.ts'
import SubjectChoice from './SubjectChoice.vue'
import { meaningsOf, nearTo } from './subjects.ts'

const Column = ListColumn<Holder>

const { t } = useI18n()
const { roles, nodes, codes, departmentName, nodeName, scopeText, backend } = useCatalogue()
/** The last code that the server did not know. */
const unknown = ref<string>()

/** The code that was typed, or the only one that the typed words fit. */
function codeOf({ code, backend }: { code?: string; backend?: string }): string | undefined {
  if (!code || backend === 'true' || isCode(code)) return code
  const [first, second] = meaningsOf(codes.value, code)
  return second ? undefined : first?.value
}

const list = useList({
  filters: ['code', 'search', 'backend'],
  async load(query, signal) {
    const code = codeOf(query)
    if (!code) return { items: [], total: 0 }
    const holders = await explain.holders({ ...query, code }, signal)
    unknown.value = holders.unknown ? code : undefined
    return holders
  },
})
afterWrites(list.reload)

const atBackend = computed({
  get: () => list.query.backend === 'true',
  set(is) {
    list.filters.backend = is ? 'true' : undefined
    void list.search()
  },
})

const code = computed(() => codeOf(list.query))
// Words in a URL are read before the titles have arrived.
watch(
  () => nodes.loaded && code.value !== list.query.code,
  (isRead) => isRead && list.reload(),
)

const subject = computed(() => codes.value.find(({ value }) => value === code.value))
const meanings = computed(() => (code.value ? [] : meaningsOf(codes.value, list.query.code ?? '')))

function choose(value: string): void {
  list.filters.code = value
  void list.search()
}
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
      :placeholder="t(atBackend ? 'menus.code' : 'explain.searches')"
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
  <LoadError v-else-if="nodes.error" :error="nodes.error" @retry="nodes.reload" />
  <SubjectChoice
    v-else-if="nodes.loaded && !atBackend && (!code || unknown === code)"
    :about="list.query.code"
    :several="meanings.length > 0"
    :subjects="meanings.length > 0 ? meanings : nearTo(codes, list.query.code)"
    @choose="choose"
  />
  <template v-else-if="code">
    <ElAlert
      v-if="unknown === code"
      type="warning"
      :title="t('explain.backend.unseenHolders')"
      :closable="false"
      show-icon
    />
    <p v-else-if="subject && !atBackend" class="prompt">
      {{ t('explain.holdersOf', { name: subject.label, code }) }}
    </p>
    <ListTable :list>
      <Column v-slot="{ row }" :label="t('users.name')" kind="main">
        <RecordName :name="row.name" :detail="row.username" />
      </Column>
      <Column v-slot="{ row }" :label="t('users.department')" kind="optional">
        {{ departmentName(row) }}
      </Column>
      <Column v-if="atBackend" v-slot="{ row }" :label="t('explain.backend.roles')" kind="main">
        {{ row.through.join(t('comma')) }}
      </Column>
      <Column v-if="!atBackend" v-slot="{ row }" :label="t('explain.through')">
        <RoleTags :keys="row.through" :roles />
        <small v-if="row.closedPages">
          {{ t('explain.cannotOpen', { pages: row.closedPages.map(nodeName).join(t('comma')) }) }}
        </small>
      </Column>
      <Column v-if="!atBackend" v-slot="{ row }" :label="t('roles.scope')" kind="main">
        {{ row.scope && scopeText(row.scope) }}
      </Column>
    </ListTable>
  </template>
</template>

<style scoped>
small {
  color: var(--el-text-color-secondary);
}
</style>
