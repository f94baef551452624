<script setup lang="ts">
import { ElTag } from 'element-plus'
import { useI18n } from 'vue-i18n'

const { t } = useI18n()
</script>

<template>
  <ElTag size="small" disable-transitions>{{ t('backend') }}</ElTag>
</template>
