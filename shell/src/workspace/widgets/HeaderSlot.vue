<script setup lang="ts">
import { computed, watchPostEffect } from 'vue'
import { openViews } from '../../loader/openViews.ts'
import { useApps } from '../../loader/useApps.ts'
import { useSession } from '../../state/session/useSession.ts'
import { widgetsIn } from './widgetsIn.ts'
import SmallWidget from './SmallWidget.vue'

const apps = useApps()
const session = useSession()
const widgets = computed(() => widgetsIn('header', session.current))

// These never close, and would keep their apps on an old release for as long as the page lives.
watchPostEffect(() => {
  for (const { app } of widgets.value) {
    const isUsedElsewhere = [...openViews].some(
      ({ app: owner, content }) =>
        owner === app && (content.type === 'page' || content.slot !== 'header'),
    )
    if (apps.updateOf(app) && !isUsedElsewhere) apps.stop(app)
  }
})
</script>

<template>
  <div class="header-slot">
    <SmallWidget v-for="widget in widgets" :key="widget.key" :widget popups-in="#content" />
  </div>
</template>

<style scoped>
.header-slot {
  display: flex;
  flex: none;
  gap: 4px;
  max-width: 30%;
  margin-right: 4px;
  overflow-x: auto;
  scrollbar-width: thin;
}
.header-slot > * {
  flex: none;
  max-width: 200px;
  height: 34px;
  overflow: hidden;
  white-space: nowrap;
}
</style>
