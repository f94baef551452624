<script setup lang="ts">
import { PageCard } from '@portico/shared/ui'
import { ElTabPane, ElTabs } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import explainText from '../../locales/en.json?explain&part'
import menusText from '../../locales/en.json?menus&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import HolderList from './HolderList.vue'
import { provideCatalogue } from './catalogue.ts'
import RoleMatrix from './RoleMatrix.vue'
import UserAccess from './UserAccess.vue'

const VIEWS = { user: UserAccess, holders: HolderList, matrix: RoleMatrix }

useEnglish(explainText, menusText)
const { t } = useI18n()
const route = useRoute()
const router = useRouter()
provideCatalogue(t)

const view = computed({
  get: () => Object.keys(VIEWS).find((name) => name === route.query['view']) ?? 'user',
  set: (name) => void router.replace({ query: name === 'user' ? {} : { view: name } }),
})
</script>

<template>
  <PageCard :heading="t('explain.heading')">
    <ElTabs v-model="view">
      <ElTabPane
        v-for="(content, name) in VIEWS"
        :key="name"
        :name
        :label="t(`explain.views.${name}`)"
      >
        <div v-if="view === name" class="view"><component :is="content" /></div>
      </ElTabPane>
    </ElTabs>
  </PageCard>
</template>

<style scoped>
.view {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  /* Room for focus rings, which the tabs would clip. */
  padding: 3px;
}

.view :deep(.prompt) {
  margin: 0;
  color: var(--el-text-color-secondary);
}

.view :deep(.filter-bar > .el-autocomplete),
.view :deep(.filter-bar > .el-select) {
  flex: 1 1 220px;
  width: auto;
  max-width: 340px;
}
</style>
