<script setup lang="ts">
import { useLink } from 'vue-router'

const props = defineProps<{ to: string }>()
const { href, navigate } = useLink(props)
</script>

<!-- Unlike RouterLink, it leaves `aria-current` to its user. -->
<template>
  <a :href @click="navigate"><slot /></a>
</template>
