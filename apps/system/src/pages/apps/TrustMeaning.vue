<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import TagMeaning from './TagMeaning.vue'
import TrustTag from './TrustTag.vue'

defineProps<{ isolated: boolean }>()

const { t } = useI18n()
</script>

<template>
  <TagMeaning :text="t(isolated ? 'apps.isolation.isolatedMeans' : 'apps.isolation.trustedMeans')">
    <TrustTag :isolated />
  </TagMeaning>
</template>
