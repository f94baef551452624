<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ref, useId, useTemplateRef, type CSSProperties } from 'vue'

const GAP = 6

const { side } = defineProps<{ side: 'below' | 'beside' }>()
const id = useId()
const panel = useTemplateRef('panel')
const open = ref(false)
const position = ref<CSSProperties>()
let pointer: DOMRect | undefined

function place({ newState }: ToggleEvent): void {
  // The content stays until `toggle`, as a popover gives back only a focus that is still inside.
  open.value ||= newState === 'open'
  const anchor =
    pointer ?? document.querySelector(`[popovertarget="${id}"]`)?.getBoundingClientRect()
  pointer = undefined
  if (!anchor) return
  const top = side === 'below' ? anchor.bottom + GAP : Math.min(anchor.top, innerHeight / 2)
  const left = side === 'below' ? anchor.left : anchor.right + 2 * GAP
  position.value = {
    top: `${top}px`,
    maxHeight: `${innerHeight - top - GAP}px`,
    ...(left > innerWidth / 2
      ? { right: `${innerWidth - anchor.right}px` }
      : { left: `${left}px` }),
  }
}

/** Opens it as a context menu. */
function openAt({ clientX, clientY, buttons }: MouseEvent): void {
  function show(): void {
    pointer = new DOMRect(clientX, clientY)
    panel.value?.showPopover()
    panel.value?.focus()
  }
  // Releasing a button that was pressed outside a popover would close it again.
  if (buttons === 0) show()
  else addEventListener('pointerup', () => setTimeout(show), { once: true })
}

function closeAfterChoice({ target }: MouseEvent): void {
  if ((target as Element).closest('a, [data-closes-flyout]')) panel.value?.hidePopover()
}

// A click in an app's frame reaches this page only as the loss of its focus.
useEventListener('blur', () =>
  setTimeout(() => {
    if (open.value && !document.activeElement?.matches('[popover] iframe'))
      panel.value?.hidePopover()
  }),
)

defineExpose({ openAt })
</script>

<!-- A native popover keeps its place in the tab order, and closes on Escape or a click outside. -->
<template>
  <slot name="trigger" :trigger="{ popovertarget: id }" />
  <div
    :id
    ref="panel"
    popover
    tabindex="-1"
    class="flyout"
    :style="position"
    @beforetoggle="place"
    @toggle="open = $event.newState === 'open'"
    @click="closeAfterChoice"
  >
    <slot v-if="open" />
  </div>
</template>

<style scoped>
.flyout {
  inset: auto;
  box-sizing: border-box;
  min-width: 208px;
  max-width: calc(100vw - 16px);
  padding: 6px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 10px;
  background: var(--el-bg-color-overlay);
  box-shadow: var(--portico-shadow);
  color: inherit;
  outline: none;
}
</style>
