<script setup lang="ts" generic="Entry extends { id: number; name: string }">
import { ElOption, ElSelect } from 'element-plus'
import { computed } from 'vue'
import { useKitText } from '../../words/useKitText.ts'
import { useLookup, type LookupKind } from './useLookup.ts'

const { kind, noteOf } = defineProps<{
  kind: LookupKind
  /** What tells apart two entries with one name. */
  noteOf: (entry: Entry) => string
}>()
const model = defineModel<number | number[] | null | undefined>()

const { t } = useKitText()
const chosen = computed(() => [model.value ?? []].flat())
const { found, known, loading, hasMore, error, search, loadMore } = useLookup<Entry>(kind, chosen)

const status = computed(() => error.value?.message ?? t(loading.value ? 'loading' : 'empty'))

/** The id stands in for an entry that is gone or cannot be looked up, so that it is not lost. */
function nameOf(id: number): string {
  const entry = known.get(id)
  if (!entry) return known.has(id) || error.value ? `#${id}` : '…'
  const hasNamesake = [...known.values()].some((one) => one?.name === entry.name && one.id !== id)
  const note = hasNamesake && noteOf(entry)
  return note ? `${entry.name} (${note})` : entry.name
}
</script>

<template>
  <ElSelect
    v-model="model"
    :remote-method="search"
    :value-on-clear="null"
    :reserve-keyword="false"
    :persistent="false"
    :debounce="150"
    :placeholder="t('typeName')"
    :no-data-text="status"
    filterable
    remote
    remote-show-suffix
    default-first-option
    @end-reached="$event === 'bottom' && loadMore()"
  >
    <template #label="{ value }">{{ nameOf(value as number) }}</template>
    <template #empty><p class="status" role="status">{{ status }}</p></template>
    <ElOption v-for="entry in found" :key="entry.id" :value="entry.id" :label="entry.name">
      {{ entry.name }} <small>{{ noteOf(entry) }}</small>
    </ElOption>
    <template v-if="hasMore" #footer>
      <small>{{ error?.message ?? t('typeForMore') }}</small>
    </template>
  </ElSelect>
</template>

<style scoped>
small,
.status {
  color: var(--el-text-color-secondary);
  font-weight: normal;
}

small {
  font-size: var(--el-font-size-extra-small);
}

.el-select-dropdown__item small {
  margin-inline-start: 4px;
}

.status {
  max-width: 320px;
  margin: 0 12px;
}
</style>
