<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import BackendTag from '../../kit/records/BackendTag.vue'
import TagMeaning from './TagMeaning.vue'

const { t } = useI18n()
</script>

<template>
  <TagMeaning :text="t('apps.backend.means')"><BackendTag size="default" /></TagMeaning>
</template>
