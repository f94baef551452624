<script setup lang="ts" generic="Ids extends number | number[] | null | undefined">
import type { UserEntry } from '../../../contract/lookups.ts'
import LookupSelect from './LookupSelect.vue'

const ids = defineModel<Ids>({ required: true })

const noteOf = ({ username }: UserEntry): string => username
</script>

<template>
  <LookupSelect v-model="ids" kind="users" :note-of />
</template>
