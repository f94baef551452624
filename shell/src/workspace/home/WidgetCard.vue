<script setup lang="ts">
import type { SessionWidget } from '@portico/shared/contract'
import { useId } from 'vue'
import { localise } from '../../locales/i18n.ts'
import WidgetView from '../widgets/WidgetView.vue'

defineProps<{ widget: SessionWidget }>()
const id = useId()
</script>

<template>
  <section class="portico-card widget" :aria-labelledby="id">
    <h2 :id>{{ localise(widget.title) }}</h2>
    <WidgetView :widget active />
  </section>
</template>

<style scoped>
.widget {
  min-height: 200px;
  padding: 16px 20px 20px;
}
h2 {
  margin: 0 0 14px;
  font-size: 15px;
  font-weight: 600;
}
</style>
