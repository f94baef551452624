<script setup lang="ts">
import { usePage } from '@portico/shared'
import { computed, defineAsyncComponent, useTemplateRef, watch } from 'vue'
import { onBeforeRouteUpdate, useRoute } from 'vue-router'
import { useMayDiscard } from '../../kit/editor/useMayDiscard.ts'
import { useBackend } from '../../kit/options/useBackend.ts'
import { useMayLoseSecrets } from '../../kit/tokens/useShownOnce.ts'
import appsText from '../../locales/en.json?apps&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import AppList from './AppList.vue'

const AppDetails = defineAsyncComponent(() => import('./AppDetails.vue'))

useEnglish(appsText)

const backend = useBackend()
const route = useRoute()
// In the query, not on a page of its own, which every role would have to be granted as well.
const name = computed(() => [route.query.app].flat()[0])

// Back and the menu are within reach of an open dialog, and the shell asks only when a tab closes.
const { unsaved } = usePage()
const mayDiscard = useMayDiscard()
const mayLeave = useMayLoseSecrets(async () => !unsaved.value || mayDiscard())
onBeforeRouteUpdate(({ query }) => query.app === route.query.app || mayLeave())

// The link that was followed is gone, and the keyboard's place with it.
const root = useTemplateRef('root')
watch(name, () => root.value?.focus({ preventScroll: true }), { flush: 'post' })
</script>

<template>
  <div ref="root" tabindex="-1">
    <AppDetails v-if="name" :key="name" :name :backend />
    <AppList v-else :backend />
  </div>
</template>

<style scoped>
div {
  outline: none;
}

div :deep(a) {
  color: var(--el-color-primary);
  text-decoration: none;
}

div :deep(a:hover) {
  text-decoration: underline;
}
</style>
