<script setup lang="ts" generic="Ids extends number | number[] | null | undefined">
import type { DepartmentEntry } from '../../../contract/lookups.ts'
import LookupSelect from './LookupSelect.vue'

const ids = defineModel<Ids>({ required: true })

const noteOf = ({ above }: DepartmentEntry): string => above.join(' / ')
</script>

<template>
  <LookupSelect v-model="ids" kind="departments" :note-of />
</template>
