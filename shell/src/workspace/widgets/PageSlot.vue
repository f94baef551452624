<script setup lang="ts">
import type { SlotOffer, SlotProps } from '@portico/shared/host'
import { computed, watchEffect } from 'vue'
import { localise } from '../../locales/i18n.ts'
import { useSession } from '../../state/session/useSession.ts'
import { widgetsIn } from './widgetsIn.ts'
import WidgetView from './WidgetView.vue'

const { app, element, offer } = defineProps<{
  app: string
  element: HTMLElement
  offer: SlotOffer
  active: boolean
}>()

const session = useSession()
// Under any other name, a page could call up the widgets that were meant for another.
const widgets = computed(() =>
  offer.name.startsWith(`${app}:`) ? widgetsIn(offer.name, session.current) : [],
)
const json = computed(() => offer.json)
const keys = computed(() => widgets.value.map(({ key }) => key).join())
/** One for each widget, as any of them may change its own. */
const copies = computed(() => keys.value.split(',').map((): SlotProps => JSON.parse(json.value)))

watchEffect(() => element.toggleAttribute('hidden', widgets.value.length === 0))
</script>

<template>
  <Teleport :to="element">
    <div
      v-for="(widget, index) in widgets"
      :key="`${widget.key} ${widget.slot}`"
      class="guest"
      role="group"
      :aria-label="localise(widget.title)"
    >
      <WidgetView :widget :given="copies[index]" :active popups-in="#content" />
    </div>
  </Teleport>
</template>

<style scoped>
.guest + .guest {
  margin-top: 16px;
}
.guest :deep([aria-busy] > [role='alert']) {
  padding: 16px;
}
</style>
