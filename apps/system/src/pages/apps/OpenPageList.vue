<script setup lang="ts">
import { ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { PageStanding } from './standingOf.ts'

defineProps<{ pages: PageStanding[]; untagged?: boolean }>()

const { t } = useI18n()
const TAGS = { open: 'success', waiting: 'warning', unused: 'info' } as const
</script>

<template>
  <ul class="pages">
    <li v-for="page in pages" :key="page.path">
      <div class="line">
        <strong>{{ page.path }}</strong>
        <ElTag v-if="!untagged" :type="TAGS[page.standing]" size="small" disable-transitions>
          {{ t(`apps.open.${page.standing}`) }}
        </ElTag>
      </div>
      <ul>
        <li v-for="({ link, call, standing }, index) in page.parts" :key="index" class="line">
          <!-- In every language, as each is shown to visitors. -->
          <span v-if="link">{{
            t('apps.open.link', { text: Object.values(link).join(' / ') })
          }}</span>
          <code v-else>{{ call }}</code>
          <ElTag
            v-if="standing !== page.standing"
            :type="TAGS[standing]"
            size="small"
            disable-transitions
          >
            {{ t(`apps.open.${standing}`) }}
          </ElTag>
        </li>
        <li v-if="!page.parts.some(({ call }) => call)">{{ t('apps.open.noCalls') }}</li>
      </ul>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 4px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.pages {
  grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr));
  gap: 8px;
}

.pages > li {
  display: grid;
  align-content: start;
  gap: 6px;
  padding: 10px 12px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 8px;
}

.line {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 2px 8px;
  overflow-wrap: anywhere;
}

strong {
  color: var(--el-text-color-primary);
  font-weight: 600;
}
</style>
