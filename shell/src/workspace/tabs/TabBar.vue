<script setup lang="ts">
import { nextTick, shallowRef, useTemplateRef, watchPostEffect } from 'vue'
import { useI18n } from 'vue-i18n'
import { HOME } from '../../state/paths.ts'
import type { Tab } from '../../state/tabs/tab.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'
import FlyoutItem from '../../ui/FlyoutItem.vue'
import FlyoutPanel from '../../ui/FlyoutPanel.vue'
import IconButton from '../../ui/IconButton.vue'
import SvgIcon from '../../ui/SvgIcon.vue'
import PortalLink from '../menu/PortalLink.vue'
import TabItem from './TabItem.vue'
import { useTabActions } from './useTabActions.ts'

const { t } = useI18n()
const tabs = useTabs()
const { close, actionsOf } = useTabActions()
const actions = useTemplateRef('actions')
const strip = useTemplateRef('strip')
const chosen = shallowRef<Tab>()
const dragged = shallowRef<Tab>()

// A strip that gets narrower, as when a phone is turned, would leave the current tab out of sight.
watchPostEffect((onCleanup) => {
  const sizes = new ResizeObserver(() => {
    const current = strip.value?.querySelector('[aria-current]')?.closest('li')
    current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  })
  if (strip.value) sizes.observe(strip.value)
  onCleanup(() => sizes.disconnect())
})

function offerActions(event: MouseEvent, tab?: Tab): void {
  chosen.value = tab
  actions.value?.openAt(event)
}

/** The button that had the focus goes with its tab. */
async function closeAndFocus(tab: Tab): Promise<void> {
  if (!(await close([tab]))) return
  await nextTick()
  strip.value?.querySelector<HTMLElement>('[aria-current]')?.focus()
}

function allowDrop(event: DragEvent): void {
  if (dragged.value) event.preventDefault()
}

function scrollSideways({ currentTarget, deltaY }: WheelEvent): void {
  ;(currentTarget as HTMLElement).scrollBy(deltaY, 0)
}
</script>

<template>
  <nav class="tab-bar" :aria-label="t('tabs.label')">
    <ul ref="strip" class="portico-list strip" @wheel.passive="scrollSideways">
      <li class="portico-tab" @contextmenu.prevent="offerActions($event)">
        <PortalLink
          :to="HOME"
          class="portico-plain"
          :aria-current="tabs.shownPath === HOME ? 'page' : undefined"
        >
          <SvgIcon name="house" />
          {{ t('home.title') }}
        </PortalLink>
      </li>
      <TabItem
        v-for="(tab, place) in tabs.all"
        :key="tab.id"
        :tab
        :active="tab === tabs.active"
        :class="{ dragged: tab === dragged }"
        @close="closeAndFocus(tab)"
        @contextmenu.prevent="offerActions($event, tab)"
        @dragstart="dragged = tab"
        @dragover="allowDrop"
        @drop.prevent="dragged && tabs.move(dragged, place)"
        @dragend="dragged = undefined"
      />
    </ul>
    <FlyoutPanel ref="actions" side="below">
      <template #trigger="{ trigger }">
        <IconButton
          v-bind="trigger"
          icon="more"
          :label="t('tabs.actions')"
          @click="chosen = tabs.active"
        />
      </template>
      <FlyoutItem
        v-for="{ name, icon, enabled, run } in actionsOf(chosen)"
        :key="name"
        :icon
        :disabled="!enabled"
        @click="run"
      >
        {{ t(`tabs.${name}`) }}
      </FlyoutItem>
    </FlyoutPanel>
  </nav>
</template>

<style scoped>
.tab-bar {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 3px 10px;
  border-bottom: 1px solid var(--el-border-color-light);
  background: var(--el-bg-color);
}
.strip {
  display: flex;
  flex: 1;
  gap: 4px;
  overflow-x: auto;
  scrollbar-width: none;
}
.strip::-webkit-scrollbar {
  display: none;
}
.portico-tab {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  border-radius: 7px;
  color: var(--el-text-color-regular);
  font-size: 13px;
}
.portico-tab:hover {
  background: var(--el-fill-color);
}
.portico-tab:has([aria-current]) {
  background: var(--portico-selected);
  color: var(--el-color-primary);
}
.portico-tab > :deep(a) {
  gap: 6px;
  max-width: 200px;
  height: 30px;
  padding: 0 10px;
  background: none;
  color: inherit;
}
.dragged {
  opacity: 0.5;
}
</style>
