<script setup lang="ts">
import { useTemplateRef, watch, watchPostEffect } from 'vue'
import { useRouter } from 'vue-router'

defineProps<{ label: string }>()
const open = defineModel<boolean>({ required: true })
const dialog = useTemplateRef('dialog')

watchPostEffect(() => (open.value ? dialog.value?.showModal() : dialog.value?.close()))
// Left open behind the sign-in page, it would make that page inert.
watch(useRouter().currentRoute, ({ path }, from) => path !== from.path && (open.value = false))
</script>

<!-- A native dialog lies above every app's own dialogs, whatever their z-index. -->
<template>
  <dialog
    ref="dialog"
    :aria-label="label"
    @close="open = dialog?.open ?? false"
    @click.self="open = false"
  >
    <slot v-if="open" />
  </dialog>
</template>

<style scoped>
dialog {
  padding: 0;
  border: 0;
  background: var(--el-bg-color-overlay);
  box-shadow: var(--portico-shadow);
  color: inherit;
}
dialog::backdrop {
  background: rgb(12 17 29 / 50%);
}
</style>
