<script setup lang="ts">
import { Download, Plus } from '@element-plus/icons-vue'
import { attempt, useList, usePortal } from '@portico/shared'
import { DeleteButton, FilterBar, ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElInput, ElOption, ElSelect, ElTag } from 'element-plus'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterLink, useRouter } from 'vue-router'
import { CATEGORIES, exportNews, news, STATUSES, type NewsRow } from './api.ts'

const Column = ListColumn<NewsRow>

const { t, d } = useI18n()
const portal = usePortal()
const router = useRouter()
const list = useList({ filters: ['search', 'category', 'status'], load: news.list })
const exporting = ref(false)

async function remove(id: number): Promise<void> {
  const isDeleted = await attempt(() => news.remove(id), t('news.deleted'))
  if (isDeleted) portal.emit('business:news-deleted', { id })
}

async function download(): Promise<void> {
  exporting.value = true
  await attempt(async () => {
    const href = URL.createObjectURL(await exportNews(list.query))
    Object.assign(document.createElement('a'), { href, download: 'news.csv' }).click()
    URL.revokeObjectURL(href)
  })
  exporting.value = false
}
</script>

<template>
  <PageCard :heading="t('news.heading')">
    <template #actions>
      <ElButton v-action:export :icon="Download" :loading="exporting" @click="download">
        {{ t('actions.export') }}
      </ElButton>
      <ElButton v-action:add type="primary" :icon="Plus" @click="router.push('/news/new')">
        {{ t('actions.add') }}
      </ElButton>
    </template>

    <FilterBar @search="list.search" @reset="list.reset">
      <ElInput
        v-model="list.filters.search"
        :aria-label="t('news.search')"
        :placeholder="t('news.search')"
        maxlength="200"
      />
      <ElSelect
        v-model="list.filters.category"
        :aria-label="t('news.category')"
        :placeholder="t('news.category')"
        clearable
        @change="list.search"
      >
        <ElOption
          v-for="value in CATEGORIES"
          :key="value"
          :value
          :label="t(`news.categories.${value}`)"
        />
      </ElSelect>
      <ElSelect
        v-model="list.filters.status"
        :aria-label="t('news.status')"
        :placeholder="t('news.status')"
        clearable
        @change="list.search"
      >
        <ElOption
          v-for="value in STATUSES"
          :key="value"
          :value
          :label="t(`news.statuses.${value}`)"
        />
      </ElSelect>
    </FilterBar>

    <ListTable :list>
      <Column v-slot="{ row }" :label="t('news.title')" kind="main">
        <RouterLink v-if="row.may.query" :to="`/news/${row.id}`">{{ row.title }}</RouterLink>
        <template v-else>{{ row.title }}</template>
      </Column>
      <Column v-slot="{ row }" :label="t('news.category')" kind="optional">
        {{ t(`news.categories.${row.category}`) }}
      </Column>
      <Column v-slot="{ row }" :label="t('news.status')">
        <ElTag :type="row.status === 'draft' ? 'info' : 'success'" disable-transitions>
          {{ t(`news.statuses.${row.status}`) }}
        </ElTag>
      </Column>
      <Column field="author" :label="t('news.author')" kind="optional" />
      <Column v-slot="{ row }" :label="t('news.updated')" kind="optional">
        {{ d(row.updatedAt, { dateStyle: 'medium' }) }}
      </Column>
      <Column
        v-slot="{ row }"
        v-permission.any="['business:news:edit', 'business:news:delete']"
        :label="t('actions.heading')"
        kind="buttons"
      >
        <ElButton
          v-if="row.may.edit && row.may.query"
          link
          type="primary"
          @click="router.push(`/news/${row.id}`)"
        >
          {{ t('actions.edit') }}
        </ElButton>
        <DeleteButton v-if="row.may.delete" :name="row.title" @confirm="remove(row.id)" />
      </Column>
    </ListTable>
  </PageCard>
</template>

<style scoped>
a {
  color: var(--el-text-color-primary);
  text-decoration: none;
}

a:hover {
  color: var(--el-color-primary);
  text-decoration: underline;
}
</style>
