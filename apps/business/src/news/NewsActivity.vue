<script setup lang="ts">
import { useLoad } from '@portico/shared'
import { LoadError } from '@portico/shared/ui'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { countNews, news } from './api.ts'

const { t, d, n } = useI18n()
const { data, error, reload } = useLoad(countNews)
watch(news.writes, reload)

const counts = computed(() => data.value?.map(({ count }) => count) ?? [])
const total = computed(() => counts.value.reduce((sum, count) => sum + count, 0))
const highest = computed(() => Math.max(1, ...counts.value))
</script>

<template>
  <LoadError v-if="error" :error @retry="reload" />
  <figure v-else :aria-busy="!data">
    <figcaption>
      <strong>{{ data ? n(total) : '–' }}</strong>
      {{ data && t('activity.total', { weeks: counts.length }) }}
    </figcaption>
    <div class="weeks">
      <div
        v-for="{ start, count } in data"
        :key="start"
        role="img"
        :aria-label="
          t('activity.week', { start: d(start, { dateStyle: 'long' }), total: n(count) })
        "
      >
        {{ n(count) }}
        <div class="bar" :style="{ height: `${(count / highest) * 72}px` }" />
        {{ d(start, { month: 'numeric', day: 'numeric' }) }}
      </div>
    </div>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
  color: var(--el-text-color-regular);
}

strong {
  color: var(--el-text-color-primary);
  font-size: 24px;
  font-weight: 600;
}

.weeks {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  align-items: end;
  min-height: 128px;
  font-size: clamp(10px, 2.7vw, 12px);
  text-align: center;
}

.bar {
  width: min(60%, 32px);
  min-height: 2px;
  margin: 2px auto 6px;
  border-radius: 3px 3px 0 0;
  background: var(--el-color-primary);
}
</style>
