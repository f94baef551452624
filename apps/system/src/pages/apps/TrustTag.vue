<script setup lang="ts">
import { ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'

defineProps<{ isolated: boolean }>()

const { t } = useI18n()
</script>

<template>
  <ElTag :type="isolated ? 'success' : 'warning'" disable-transitions>
    {{ t(isolated ? 'apps.isolation.isolated' : 'apps.isolation.trusted') }}
  </ElTag>
</template>
