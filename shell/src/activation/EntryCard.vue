<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import { LANGUAGE_NAMES } from '../locales/i18n.ts'
import { usePreferences } from '../preferences/usePreferences.ts'
import BrandMark from '../ui/BrandMark.vue'

defineProps<{ title: string }>()
defineEmits<{ submit: [] }>()

const { t } = useI18n()
const preferences = usePreferences()
</script>

<template>
  <main class="sign-in">
    <form @submit.prevent="$emit('submit')">
      <BrandMark class="brand" />
      <h1>{{ title }}</h1>
      <slot />
    </form>
    <div class="languages" role="group" :aria-label="t('preferences.language')">
      <button
        v-for="(name, locale) in LANGUAGE_NAMES"
        :key="locale"
        type="button"
        :lang="locale"
        :aria-pressed="preferences.locale === locale"
        @click="preferences.locale = locale"
      >
        {{ name }}
      </button>
    </div>
  </main>
</template>

<style scoped>
.sign-in {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 380px);
  gap: 16px;
  place-content: safe center;
  padding: 24px 16px 10vh;
  overflow: auto;
  background: radial-gradient(70% 55% at 50% 0, var(--el-color-primary-light-8), transparent);
}
form {
  display: grid;
  gap: 18px;
  padding: 32px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 14px;
  background: var(--el-bg-color);
  box-shadow: 0 12px 32px rgb(16 24 40 / 8%);
}
.brand {
  font-size: 18px;
}
h1 {
  margin: 6px 0 0;
  font-size: 24px;
  font-weight: 600;
}
:deep(label) {
  display: grid;
  gap: 6px;
  font-weight: 500;
}
:deep(input),
:deep(.submit) {
  box-sizing: border-box;
  width: 100%;
  height: 42px;
  padding: 0 12px;
  border-radius: 8px;
  font: inherit;
}
:deep(input) {
  border: 1px solid var(--el-border-color);
  background: none;
  color: inherit;
  /* Phones zoom in on anything smaller. */
  font-size: 16px;
  font-weight: 400;
}
:deep(input:focus-visible) {
  outline: 2px solid var(--el-color-primary);
  outline-offset: -1px;
}
:deep(.submit) {
  margin-top: 4px;
  border: 0;
  background: var(--el-color-primary);
  color: var(--portico-on-primary);
  font-weight: 600;
  cursor: pointer;
}
:deep(.submit:hover),
:deep(.submit[aria-busy='true']) {
  background: var(--el-color-primary-dark-2);
}
:deep(.note) {
  margin: 0;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--el-color-primary-light-9);
}
:deep(.problem) {
  background: var(--el-color-danger-light-9);
  color: var(--el-color-danger);
}
.languages {
  text-align: center;
}
.languages button {
  padding: 6px 10px;
  border: 0;
  background: none;
  color: var(--el-text-color-secondary);
  font: inherit;
  cursor: pointer;
}
.languages [aria-pressed='true'] {
  color: var(--el-text-color-primary);
  font-weight: 600;
}
</style>
