<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { useI18n } from 'vue-i18n'
import { useInbox } from '../../state/live/useInbox.ts'
import { useMenu } from '../../state/menu/useMenu.ts'
import { usePreferences } from '../../state/preferences/usePreferences.ts'
import { useSession } from '../../state/session/useSession.ts'
import IconButton from '../../ui/IconButton.vue'
import MenuStrip from '../menu/MenuStrip.vue'
import PageSearch from '../search/PageSearch.vue'
import { HeaderSlot } from '../widgets/lazySlots.ts'
import { widgetsIn } from '../widgets/widgetsIn.ts'
import BrandLink from './BrandLink.vue'
import BreadcrumbTrail from './BreadcrumbTrail.vue'
import MenuDrawer from './MenuDrawer.vue'
import PreferencesPanel from './PreferencesPanel.vue'
import UserMenu from './UserMenu.vue'

const NoticeBell = defineAsyncComponent(() => import('../notices/NoticeBell.vue'))

defineProps<{ navigation: 'side' | 'top' | 'drawer' }>()
const { t } = useI18n()
const inbox = useInbox()
const menu = useMenu()
const preferences = usePreferences()
const session = useSession()
const collapsed = computed(() => preferences.sidebar === 'collapsed')
// It stays once it is there, so that reading the last notice does not move the header.
const hasBell = computed((had?: boolean) => had || inbox.notices.length > 0)
</script>

<template>
  <header class="top-bar">
    <template v-if="navigation === 'top'">
      <BrandLink />
      <nav class="middle" :aria-label="t('layout.menu')">
        <MenuStrip :nodes="menu.roots" shape="bar" />
      </nav>
    </template>
    <template v-else>
      <MenuDrawer v-if="navigation === 'drawer'" />
      <IconButton
        v-else
        :icon="collapsed ? 'expand' : 'fold'"
        :label="t(collapsed ? 'layout.expand' : 'layout.collapse')"
        @click="preferences.sidebar = collapsed ? 'expanded' : 'collapsed'"
      />
      <BreadcrumbTrail class="middle" />
    </template>
    <HeaderSlot v-if="navigation !== 'drawer' && widgetsIn('header', session.current).length > 0" />
    <PageSearch />
    <NoticeBell v-if="hasBell" />
    <PreferencesPanel />
    <!-- A phone's header has no room for widgets. -->
    <UserMenu :slots="navigation === 'drawer' ? ['header', 'user-menu'] : ['user-menu']" />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 52px;
  padding: 0 10px;
  border-bottom: 1px solid var(--el-border-color-lighter);
  background: var(--el-bg-color);
}
.middle {
  flex: 1;
  min-width: 0;
  margin: 0 6px;
}
</style>
