<script setup lang="ts">
import { useLoad } from '@portico/shared'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import { news } from './api.ts'

const { t, n } = useI18n()
const { data, loading } = useLoad((signal) =>
  news.list({ status: 'draft', page: 1, pageSize: 1 }, signal),
)
</script>

<template>
  <RouterLink to="/news?status=draft" :aria-busy="loading">
    {{ t('news.drafts') }} <strong>{{ data ? n(data.total) : '–' }}</strong>
  </RouterLink>
</template>

<style scoped>
a {
  display: flex;
  justify-content: space-between;
  padding: 6px 10px;
  color: var(--el-color-primary);
  text-decoration: none;
}
</style>
