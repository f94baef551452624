<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus'
import NodeIcon from './NodeIcon.vue'

// The shell serves the files of this package. Only their names are built in here.
const ICONS = Object.keys(
  import.meta.glob('../../node_modules/@element-plus/icons-svg/*.svg', { exhaustive: true }),
).map((file) => file.replace(/^.*\/|\.svg$/g, ''))

const icon = defineModel<string | null>({ required: true })
</script>

<template>
  <ElSelect
    v-model="icon"
    :value-on-clear="null"
    :persistent="false"
    placeholder=""
    clearable
    filterable
    default-first-option
  >
    <template v-if="icon" #prefix><NodeIcon :name="icon" /></template>
    <ElOption v-for="name in ICONS" :key="name" :value="name" />
  </ElSelect>
</template>
