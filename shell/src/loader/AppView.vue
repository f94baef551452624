<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { useSession } from '../state/session/useSession.ts'
import type { ViewControls } from '../state/tabs/ViewControls.ts'
import LoadingSkeleton from '../ui/LoadingSkeleton.vue'
import ProgressBar from '../ui/ProgressBar.vue'
import FailurePanel from './FailurePanel.vue'
import { idOf, isInTab } from './release/release.ts'
import { useView, type ViewOptions } from './useView.ts'

defineOptions({ inheritAttrs: false })
const props = defineProps<ViewOptions & { popupsIn?: string }>()
const emit = defineEmits<{ retry: [] }>()

const session = useSession()
const { release, loading, failure, asking, navigate, mayClose } = useView(props, {
  container: useTemplateRef('container'),
  popups: useTemplateRef('popups'),
})

// An app's files are refused when the session or the grant has ended unnoticed.
watch(failure, () => session.refresh())
watch(
  () => session.signedIn,
  (signedIn) => signedIn && failure.value && emit('retry'),
)

defineExpose<ViewControls>({ navigate, mayClose })
</script>

<template>
  <div class="portico-area" :class="{ 'portico-bounds': release.format === 'module' && !loading }">
    <div v-bind="$attrs" :class="{ 'portico-away': !active }" :aria-busy="loading">
      <template v-if="loading">
        <ProgressBar v-if="content.type === 'page'" />
        <LoadingSkeleton />
      </template>
      <slot v-if="failure" :release>
        <FailurePanel :release :failure @retry="emit('retry')" />
      </slot>
      <div v-show="!failure" ref="container" :data-app="idOf(release)" />
    </div>
  </div>
  <!-- Outside the scrolling area, which would clip what is in it. -->
  <Teleport :to="popupsIn" :disabled="!popupsIn">
    <div
      v-show="active || asking"
      ref="popups"
      class="portico-popups"
      :class="{ 'portico-in-tab': isInTab(content) }"
      :data-app="idOf(release)"
      :data-popups="active || asking ? 'active' : ''"
    />
  </Teleport>
</template>
