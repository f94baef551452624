<script setup lang="ts">
import type { OpenApp } from '@portico/shared/contract'
import { useTemplateRef } from 'vue'
import FailurePanel from '../../loader/FailurePanel.vue'
import ProgressBar from '../../ui/ProgressBar.vue'
import { useVisit } from './useVisit.ts'

const { app } = defineProps<{ app: OpenApp }>()
defineEmits<{ retry: [] }>()

const { isShown, failure } = useVisit(app, useTemplateRef('container'))
</script>

<template>
  <div ref="container">
    <FailurePanel v-if="failure" :release="app.release" :failure @retry="$emit('retry')" />
    <ProgressBar v-else-if="!isShown" />
  </div>
</template>
