<script setup lang="ts">
import type { List } from '@portico/shared'
import { FilterBar } from '@portico/shared/ui'
import { ElInput, ElOption, ElSelect } from 'element-plus'
import { useI18n } from 'vue-i18n'

const props = defineProps<{
  list: List<object, 'search' | 'enabled'>
  /** Says which fields the search looks in. */
  searches: string
}>()

const { t } = useI18n()
const { filters, search, reset } = props.list
</script>

<template>
  <FilterBar @search="search" @reset="reset">
    <ElInput
      v-model="filters.search"
      :aria-label="searches"
      :placeholder="searches"
      maxlength="200"
    />
    <slot />
    <ElSelect
      v-model="filters.enabled"
      :aria-label="t('status')"
      :placeholder="t('status')"
      :persistent="false"
      clearable
      @change="search"
    >
      <ElOption value="true" :label="t('enabled')" />
      <ElOption value="false" :label="t('disabled')" />
    </ElSelect>
  </FilterBar>
</template>
