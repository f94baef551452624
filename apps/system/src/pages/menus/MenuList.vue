<script setup lang="ts">
import { Link, Upload } from '@element-plus/icons-vue'
import { ListColumn, PageCard } from '@portico/shared/ui'
import { ElButton } from 'element-plus'
import { defineAsyncComponent, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { menus } from '../../api/resources.ts'
import type { Node } from '../../api/types.generated.ts'
import BackendNote from '../../kit/options/BackendNote.vue'
import { useBackend } from '../../kit/options/useBackend.ts'
import AddButton from '../../kit/records/AddButton.vue'
import RecordFilters from '../../kit/records/RecordFilters.vue'
import { NODE_TREE } from '../../kit/trees/shapes.ts'
import TreeTable from '../../kit/trees/TreeTable.vue'
import { useTreeRecords } from '../../kit/trees/useTreeRecords.ts'
import menusText from '../../locales/en.json?menus&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { mayHaveChildren } from './nodeForm.ts'
import NodeIcon from './NodeIcon.vue'
import NodeTags from './NodeTags.vue'
import StrandedRules from './StrandedRules.vue'
import { useKindName } from './useKindName.ts'

const NodeDialog = defineAsyncComponent(() => import('./NodeDialog.vue'))
const NewAppDialog = defineAsyncComponent(() => import('../apps/NewAppDialog.vue'))
const ImportMenusDialog = defineAsyncComponent(() => import('../imports/ImportMenusDialog.vue'))
const Column = ListColumn<Node>

useEnglish(menusText)
const { t } = useI18n()
const text = useLocalText()
const kindName = useKindName()
const records = useTreeRecords(menus, {
  kind: 'menu',
  nameOf: ({ title }) => text(title),
  shape: { ...NODE_TREE, mayContain: mayHaveChildren },
  textsOf: ({ title, key, code, path, url }) => [...Object.values(title), key, code, path, url],
  startsOpen: ({ type }) => type === 'directory',
})
const { list, all, editing } = records
const backend = useBackend()
const registering = ref(false)
const importing = ref(false)
</script>

<template>
  <PageCard :heading="t('menus.heading')">
    <template #actions>
      <ElButton v-permission="'system:app:add'" :icon="Link" @click="registering = true">
        {{ t('apps.register') }}
      </ElButton>
      <ElButton v-action:import :icon="Upload" @click="importing = true">{{
        t('import')
      }}</ElButton>
      <AddButton v-action:add @click="editing = {}" />
    </template>

    <BackendNote :backend />
    <StrandedRules :nodes="all" @edit="editing = { record: $event }" />
    <RecordFilters :list :searches="t('menus.searches')" />

    <TreeTable
      :records
      row-key="key"
      :label="t('menus.title')"
      :is-permanent="({ declared, dormant }) => declared && !dormant"
    >
      <template #name="{ row }">
        <div class="title">
          <NodeIcon v-if="row.icon" :name="row.icon" class="icon" />
          {{ text(row.title) }}
          <NodeTags
            :node="row"
            :backend
            :flags="['hidden', 'pinned', 'bare', 'everyone', 'dormant']"
          />
        </div>
      </template>
      <Column v-slot="{ row }" :label="t('menus.type')" kind="optional">
        <div class="kind">{{ kindName(row) }}</div>
      </Column>
      <Column v-slot="{ row }" :label="t('menus.pathAndCode')" kind="optional">
        <code>{{ row.path ?? row.url }}</code>
        <code>{{ row.code }}</code>
      </Column>
    </TreeTable>

    <NodeDialog
      v-if="editing"
      :node="editing.record"
      :parent="editing.parent"
      @closed="editing = undefined"
    />
    <NewAppDialog v-if="registering" hosting="module" @closed="registering = false" />
    <ImportMenusDialog v-if="importing" @closed="importing = false" />
  </PageCard>
</template>

<style scoped>
.title {
  display: flex;
  flex-wrap: wrap;
  gap: 0 6px;
  align-items: center;
}

/* The title needs the room. */
@container (width < 480px) {
  .title > .icon {
    display: none;
  }
}

/* These wrap, so that the buttons stay in view. */
.kind {
  width: max-content;
  max-width: 13cqw;
  white-space: normal;
}

code {
  display: block;
  min-width: 14em;
  max-width: 26cqw;
  font-size: var(--el-font-size-extra-small);
  line-height: 1.2;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
