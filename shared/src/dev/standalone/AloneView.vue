<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import type { SlotOffer, ViewRequest, Views } from '../../contract/protocol.ts'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import { addViewElements } from './addViewElements.ts'

const { app, views, content, active, navigate, behind } = defineProps<{
  app: DefinedApp
  views: Views
  active: boolean
  content: ViewRequest['content']
  /** Where closing it leads. */
  behind?: string
  navigate: (url: string, replace: boolean) => Promise<boolean>
}>()

const unsaved = defineModel<boolean>('unsaved')

const id = `view-${useId()}`
const frame = useTemplateRef<HTMLElement>('frame')
const failure = ref<string>()
const isOpen = ref(false)
let popups: HTMLElement | undefined

function fail(error: unknown): void {
  console.error(error)
  failure.value = String(error)
}

/** No other app runs here, so a slot shows what its widgets would get. */
function offer(element: HTMLElement, slot?: SlotOffer): void {
  element.hidden = !slot
  element.dataset['aloneSlot'] = slot ? `${slot.name} ${slot.json}` : ''
}

onMounted(async () => {
  if (!frame.value) return
  const elements = addViewElements(app.manifest.name, frame.value)
  popups = elements.popups
  const host: ViewRequest['host'] = {
    navigate,
    fail,
    go: (delta) => active && history.go(delta),
    setTitle: (title) => void (document.title = title ?? app.manifest.name),
    setUnsaved: (value) => (unsaved.value = value),
    close: () => navigate(behind ?? '/', true),
    ...(content.type === 'page' && { offer }),
  }
  await views.open({ id, content, host, ...elements }).catch(fail)
  isOpen.value = true
})

watch([isOpen, () => active], () => {
  if (!popups) return
  popups.style.display = active ? 'contents' : 'none'
  popups.dataset['popups'] = active ? 'active' : ''
  if (isOpen.value) views.activate(id, active)
})

watch([isOpen, () => content], () => {
  if (isOpen.value && content.type === 'widget') views.setProps?.(id, content.props ?? {})
})

onBeforeUnmount(() => {
  views.close(id)
  popups?.remove()
})

defineExpose({
  failure,
  navigate: async (url: string) => !isOpen.value || views.navigate(id, url),
  mayClose: async () => !isOpen.value || views.mayClose(id),
})
</script>

<template>
  <div :class="{ 'portico-scroller': content.type === 'page', 'portico-away': !active }">
    <p v-if="failure" class="alone-note" role="alert">{{ failure }}</p>
    <div ref="frame" />
  </div>
</template>
