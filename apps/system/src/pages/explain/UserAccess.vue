<script setup lang="ts">
import { useList, useLoad } from '@portico/shared'
import { FilterBar, LoadError } from '@portico/shared/ui'
import { computed, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { explain } from '../../api/explain.ts'
import type { Explanation } from '../../api/types.generated.ts'
import { afterWrites } from '../../api/writes.ts'
import SuggestInput from '../../kit/options/SuggestInput.vue'
import UserSelect from '../../kit/options/UserSelect.vue'
import AccessVerdict from './AccessVerdict.vue'
import BackendVerdict from './BackendVerdict.vue'
import { useCatalogue } from './catalogue.ts'
import MenuPreview from './MenuPreview.vue'
import SubjectChoice from './SubjectChoice.vue'
import { useQuestion } from './useQuestion.ts'

const { t } = useI18n()
const { nodes } = useCatalogue()

// Only to keep the question in the URL, as lists do.
const list = useList({ filters: ['user', 'about'], load: async () => ({ items: [], total: 0 }) })

const user = computed({
  get: () => Number(list.query.user) || undefined,
  set(id) {
    list.filters.user = id?.toString()
    void list.search()
  },
})

const {
  data: preview,
  error,
  reload,
} = useLoad(async (signal) => {
  const id = user.value
  return id ? { id, menu: await explain.menu(id, signal) } : undefined
})
const menu = computed(() => (preview.value?.id === user.value ? preview.value?.menu : undefined))
watch(user, reload)
afterWrites(reload)

const { subjects, read, near } = useQuestion(() => menu.value)
const typed = computed(() => (list.query.about ? read(list.query.about) : undefined))
const asking = computed(() => JSON.stringify([user.value, typed.value?.question]))

const reply = useLoad(async (signal) => {
  const [asked, id, question] = [asking.value, user.value, typed.value?.question]
  return { asked, answer: id && question ? await explain.access(id, question, signal) : undefined }
})
watch(asking, reply.reload)
afterWrites(reply.reload)
const answer = computed(() =>
  reply.data.value?.asked === asking.value ? reply.data.value.answer : undefined,
)

/** Nothing has that title, path or code, as far as the portal can tell. */
const isUnknown = computed(() => {
  if (!answer.value) return nodes.loaded && typed.value?.meanings?.length === 0
  const { obstacles, backend } = answer.value
  return obstacles.some(({ kind }) => kind === 'unknown') && backend?.verdict !== 'allowed'
})

const isPortals = ({ backend, nodes, through }: Explanation): boolean =>
  !backend || nodes.length + through.length > 0

async function search(about = list.filters.about): Promise<void> {
  const before = asking.value
  list.filters.about = about
  await list.search()
  if (asking.value === before) await reply.reload()
}
</script>

<template>
  <FilterBar @search="search()" @reset="list.reset">
    <UserSelect v-model="user" :aria-label="t('explain.user')" :placeholder="t('explain.user')" />
    <SuggestInput
      v-model="list.filters.about"
      :choices="subjects"
      :aria-label="t('explain.about')"
      :placeholder="t('explain.about')"
      @select="search()"
    />
  </FilterBar>

  <p v-if="!user" class="prompt">{{ t('explain.chooseUser') }}</p>
  <div v-else class="answers">
    <div class="verdicts" aria-live="polite">
      <p v-if="!typed" class="prompt">{{ t('explain.chooseAbout') }}</p>
      <LoadError v-else-if="reply.error.value" :error="reply.error.value" @retry="reply.reload" />
      <LoadError v-else-if="nodes.error" :error="nodes.error" @retry="nodes.reload" />
      <template v-else>
        <SubjectChoice
          v-if="isUnknown || typed.meanings?.length"
          :about="typed.about"
          :several="!isUnknown"
          :subjects="isUnknown ? near(typed.about) : (typed.meanings ?? [])"
          @choose="search"
        />
        <AccessVerdict v-else-if="answer && isPortals(answer)" :about="typed.about" :answer />
        <BackendVerdict v-if="answer?.backend" :about="typed.about" :say="answer.backend" />
      </template>
    </div>
    <MenuPreview :key="user" :menu :error @retry="reload" />
  </div>
</template>

<style scoped>
.answers {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
  align-items: start;
}

.answers > * {
  flex: 1 1 260px;
  min-width: 0;
}

.answers > .verdicts {
  display: grid;
  gap: 16px;
  flex: 2 1 340px;
}

.answers :deep(section) {
  padding: 16px;
  border: 1px solid var(--el-border-color-lighter);
  border-radius: 8px;
  overflow-wrap: anywhere;
}

.answers :deep(h2) {
  display: flex;
  gap: 8px;
  align-items: center;
  margin: 0 0 12px;
  color: var(--el-text-color-primary);
  font-size: var(--el-font-size-medium);
  font-weight: 600;
}
</style>
