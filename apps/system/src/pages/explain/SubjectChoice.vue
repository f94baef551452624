<script setup lang="ts">
import { ElButton } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { Subject } from './subjects.ts'

const MAX_OFFERED = 8

defineProps<{
  /** What was typed. */
  about: string
  /** It names several things, and not none. */
  several?: boolean
  subjects: Subject[]
}>()
defineEmits<{ choose: [value: string] }>()

const { t } = useI18n()
</script>

<!-- In place of an answer, when the question names nothing or more than one thing. -->
<template>
  <section :aria-label="t('explain.answer')">
    <h2>{{ t(several ? 'explain.several' : 'explain.nothing', { about }) }}</h2>
    <p class="prompt">
      {{ t(subjects.length > 0 ? 'explain.didYouMean' : 'explain.checkSpelling') }}
    </p>
    <ul v-if="subjects.length > 0">
      <li v-for="{ value, label } in subjects.slice(0, MAX_OFFERED)" :key="value">
        <ElButton link type="primary" @click="$emit('choose', value)">{{ label }}</ElButton>
        <code>{{ value }}</code>
      </li>
      <li v-if="subjects.length > MAX_OFFERED" class="prompt">
        {{ t('typeForMore', { count: subjects.length - MAX_OFFERED }) }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
h2 {
  margin: 0 0 12px;
  font-size: var(--el-font-size-medium);
  font-weight: 600;
  overflow-wrap: anywhere;
}

ul {
  display: grid;
  gap: 8px;
  margin: 8px 0 0;
  padding: 0;
  list-style: none;
}

code {
  margin-inline-start: 8px;
  color: var(--el-text-color-secondary);
  font-size: var(--el-font-size-extra-small);
  vertical-align: middle;
}
</style>
