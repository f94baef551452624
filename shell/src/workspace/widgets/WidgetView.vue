<script setup lang="ts">
import type { SessionWidget } from '@portico/shared/contract'
import type { SlotProps } from '@portico/shared/host'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import AppView from '../../loader/AppView.vue'
import { useApps } from '../../loader/useApps.ts'
import type { ViewOptions } from '../../loader/useView.ts'
import { useTabs } from '../../state/tabs/useTabs.ts'

const { widget, given } = defineProps<{
  widget: SessionWidget
  given?: SlotProps
  active: boolean
}>()
const router = useRouter()
const tabs = useTabs()
const attempt = ref(0)
const retry = (): unknown => attempt.value++
const content = computed(
  () => ({ type: 'widget', key: widget.widget, slot: widget.slot, props: given }) as const,
)

/** A widget has no tab to name, guard or close. */
const host: ViewOptions['host'] = {
  navigate: (url) => tabs.go(url),
  go: router.go,
  setTitle() {},
  setUnsaved() {},
  close: async () => false,
}

// An app that is stopped for its new release takes this view with it.
useApps().$onAction(({ name, args }) => name === 'stop' && args[0] === widget.app && retry())
</script>

<template>
  <AppView
    v-slot="{ release }"
    :key="attempt"
    :app="widget.app"
    :content
    :host
    :active
    @retry="retry"
  >
    <slot :release :retry />
  </AppView>
</template>
