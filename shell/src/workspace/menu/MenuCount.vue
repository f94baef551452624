<script setup lang="ts">
import type { MenuNode } from '@portico/shared/contract'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useCounts } from '../../state/menu/useCounts.ts'
import CountBadge from '../../ui/CountBadge.vue'

const { node } = defineProps<{ node: MenuNode; cornered?: boolean }>()
const { t } = useI18n()
const counts = useCounts()
const count = computed(() => counts.countOn(node))
</script>

<!-- An item's own count, or a dot for those below it, since counts of different things have no sum. -->
<template>
  <span v-if="count || counts.hasCountInside(node)" class="count" :class="{ inside: !count }">
    <CountBadge :count :cornered />
    <span class="portico-unseen">{{ count ? `(${count})` : t('inbox.inside') }}</span>
  </span>
</template>

<style scoped>
.count {
  display: contents;
}
/* What is below these is on screen. */
:is(a, [aria-expanded='true']) > .inside {
  display: none;
}
</style>
