<script setup lang="ts">
import type { SessionApp } from '@portico/shared/contract'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useApps } from '../../loader/useApps.ts'
import { localise } from '../../locales/i18n.ts'
import { appOf } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { mayDiscard } from './mayDiscard.ts'

const { t } = useI18n()
const apps = useApps()
const tabs = useTabs()
const offered = computed(() => tabs.active && apps.updateOf(appOf(tabs.active) ?? ''))

async function update({ name }: SessionApp): Promise<void> {
  const ownTabs = tabs.all.filter((tab) => appOf(tab) === name)
  if (!(await mayDiscard(ownTabs))) return
  apps.stop(name)
  tabs.reset(ownTabs)
}

const reload = (): void => location.reload()
</script>

<template>
  <div v-if="apps.leftInPage" class="offer" role="status">
    {{ t('update.isolated', { app: localise(apps.leftInPage.title) }) }}
    <ElButton type="primary" size="small" @click="reload">{{ t('failure.reload') }}</ElButton>
  </div>
  <div v-else-if="offered" class="offer" role="status">
    {{ t('update.offer', { app: localise(offered.title) }) }}
    <ElButton type="primary" size="small" @click="update(offered)">
      {{ t('update.accept') }}
    </ElButton>
  </div>
</template>

<style scoped>
.offer {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 12px;
  padding: 6px 16px;
  background: var(--el-color-primary-light-8);
}
</style>
