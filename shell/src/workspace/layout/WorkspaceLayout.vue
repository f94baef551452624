<script setup lang="ts">
import { elementPlusConfig } from '@portico/shared/host'
import { useMediaQuery } from '@vueuse/core'
import { provideGlobalConfig } from 'element-plus'
import { computed, defineAsyncComponent, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { useIdlePrefetch } from '../../loader/useIdlePrefetch.ts'
import { translation } from '../../locales/i18n.ts'
import { HOME, PROFILE } from '../../state/paths.ts'
import { usePreferences } from '../../state/preferences/usePreferences.ts'
import { useRecentPages } from '../../state/tabs/useRecentPages.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import { loadAllElementStyles } from '../../styles/elementStyles.ts'
import { untilLoaded } from '../../ui/untilLoaded.ts'
import '../../styles/elementPlus.css'
import '../../styles/views.css'
import { useDocumentTitle } from '../../ui/useDocumentTitle.ts'
import HomePage from '../home/HomePage.vue'
import { followMenu } from '../tabs/followMenu.ts'
import { followRouter } from '../tabs/followRouter.ts'
import { guardWork } from '../tabs/guardWork.ts'
import { rememberTabs } from '../tabs/rememberTabs.ts'
import TabBar from '../tabs/TabBar.vue'
import TabViews from '../tabs/TabViews.vue'
import UpdateOffer from '../tabs/UpdateOffer.vue'
import SideBar from './SideBar.vue'
import TopBar from './TopBar.vue'
import UnavailablePage from './UnavailablePage.vue'
import { usePageTitle } from './usePageTitle.ts'
import { useTabArea } from './useTabArea.ts'

const ProfilePage = defineAsyncComponent(() =>
  untilLoaded(() => import('../../account/profile/ProfilePage.vue')),
)

const { t, locale } = useI18n()
const preferences = usePreferences()
const tabs = useTabs()
const title = usePageTitle()
const content = useTemplateRef('content')
const narrow = useMediaQuery('(width < 768px)')
const navigation = computed(() => (narrow.value ? 'drawer' : preferences.navigation))
const bare = computed(() => tabs.active?.node.type === 'page' && tabs.active.node.bare)

if (import.meta.env.DEV) void loadAllElementStyles()
rememberTabs()
followMenu()
followRouter()
guardWork()
useTabArea(content)
useRecentPages()
useIdlePrefetch()
provideGlobalConfig(
  computed(() => elementPlusConfig({ language: locale.value, words: translation.value?.words })),
)
useDocumentTitle(() => (tabs.inView ? title.value : undefined))
</script>

<template>
  <div class="layout">
    <template v-if="!bare">
      <a class="skip chrome" href="#content" @click.prevent="content?.focus()">
        {{ t('layout.skip') }}
      </a>
      <SideBar v-if="navigation === 'side'" class="chrome" />
    </template>
    <div class="column">
      <div v-if="!bare" class="chrome">
        <TopBar :navigation />
        <TabBar />
        <UpdateOffer />
      </div>
      <main id="content" ref="content" tabindex="-1">
        <div v-if="tabs.shownPath && !tabs.active" :key="tabs.shownPath" class="portico-scroller">
          <HomePage v-if="tabs.shownPath === HOME" />
          <ProfilePage v-else-if="tabs.shownPath === PROFILE" />
          <UnavailablePage v-else :path="tabs.shownPath" />
        </div>
        <TabViews />
      </main>
    </div>
  </div>
</template>

<style scoped>
/* Nothing here may start a stacking context: a widget's dialog must be able to cover it all. */
.layout {
  display: flex;
  height: 100%;
}
.column {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
/* All tabs lie in its one cell. */
main {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 100%;
  min-height: 0;
  outline: none;
}
.skip {
  position: fixed;
  z-index: 1;
  top: 8px;
  left: 8px;
  padding: 8px 14px;
  border-radius: 8px;
  background: var(--el-color-primary);
  color: var(--portico-on-primary);
}
.skip:not(:focus) {
  translate: 0 -200%;
}
@media print {
  .layout .chrome {
    display: none;
  }
}
</style>
