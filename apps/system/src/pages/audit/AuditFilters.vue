<script setup lang="ts">
import { useLoad, type List } from '@portico/shared'
import { FilterBar } from '@portico/shared/ui'
import { ElInput, ElOption, ElSelect } from 'element-plus'
import { watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { listEvents, type Filter } from './api.ts'

const props = defineProps<{ list: List<object, Filter> }>()

const { t, locale } = useI18n()
const { data: events, reload } = useLoad(listEvents)
watch(locale, reload)
const { filters, search, reset } = props.list
</script>

<template>
  <FilterBar @search="search" @reset="reset">
    <ElInput
      v-model="filters.search"
      :aria-label="t('audit.searches')"
      :placeholder="t('audit.searches')"
      maxlength="200"
    />
    <ElSelect
      v-model="filters.action"
      :aria-label="t('audit.event')"
      :placeholder="t('audit.event')"
      filterable
      clearable
      @change="search"
    >
      <ElOption v-for="{ action, name } in events" :key="action" :value="action" :label="name" />
    </ElSelect>
    <div class="narrow">
      <ElInput
        v-model="filters.username"
        :aria-label="t('audit.username')"
        :placeholder="t('audit.username')"
        maxlength="64"
      />
    </div>
    <div v-for="end in ['from', 'to'] as const" :key="end" class="narrow">
      <ElInput v-model="filters[end]" type="date" :aria-label="t(`audit.${end}`)" max="9999-12-30">
        <template #prefix>
          <span class="end" aria-hidden="true">{{ t(`audit.${end}`) }}</span>
        </template>
      </ElInput>
    </div>
  </FilterBar>
</template>

<style scoped>
.narrow {
  flex: 1 1 150px;
  max-width: 180px;
}

.end {
  color: var(--el-text-color-secondary);
}
</style>
