<script lang="ts">
import type { MenuNode } from '@portico/shared/contract'
import { defineAsyncComponent } from 'vue'
import { localise } from '../../locales/i18n.ts'
import { useInbox } from '../../state/live/useInbox.ts'
import SvgIcon from '../../ui/SvgIcon.vue'

const MenuCount = defineAsyncComponent(() => import('./MenuCount.vue'))
</script>

<script setup lang="ts">
defineProps<{ node: MenuNode; iconOnly?: boolean }>()
const inbox = useInbox()

const DEFAULTS = { directory: 'folder', page: 'document', frame: 'monitor', link: 'link' }

function iconOf(node: MenuNode): string {
  return node.icon ?? DEFAULTS[node.type]
}
</script>

<template>
  <SvgIcon :name="iconOf(node)" class="icon" />
  <span :class="iconOnly ? 'portico-unseen' : 'portico-ellipsis title'">
    {{ localise(node.title) }}
  </span>
  <MenuCount v-if="inbox.counts.length > 0" :node :cornered="iconOnly" />
  <SvgIcon v-if="node.type === 'link' && !iconOnly" name="top-right" />
</template>

<style scoped>
.icon {
  font-size: 17px;
}
.title {
  flex: 1;
}
</style>
