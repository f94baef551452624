<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { AppOption, Node } from '../../api/types.generated.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import type { Options } from '../../kit/options/useOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import type { NodeForm } from './nodeForm.ts'

const { node, apps } = defineProps<{ node?: Node; apps: Options<AppOption> }>()
const form = defineModel<NodeForm>({ required: true })

const { t } = useI18n()
const text = useLocalText()
const pages = computed(() => apps.items.find(({ name }) => name === form.value.app)?.pages ?? [])
const among = useWording()
const pageChoices = () =>
  pages.value.map(({ key, title, path }) => ({ value: key, label: text(title), note: path }))

const queryText = (query: Record<string, string>) => new URLSearchParams(query).toString()
const queryIn = (typed: string) => Object.fromEntries(new URLSearchParams(typed.trim()))
const typed = ref('')
/** The form holds a map, so that two admins' changes merge. Its text stays as typed while it means that. */
const query = computed({
  get() {
    const held = queryText(form.value.query)
    return queryText(queryIn(typed.value)) === held ? typed.value : held
  },
  set: (text) => (form.value.query = queryIn((typed.value = text))),
})

/** A new node starts with the path and code that its page declares. */
function suggest(): void {
  if (node) return
  const page = pages.value.find(({ key }) => key === form.value.page)
  form.value.page = page?.key ?? null
  form.value.path = page?.path ?? null
  form.value.code = page?.code ?? null
}
</script>

<template>
  <EditorField name="app" :label="t('menus.app')" :required="!node">
    <OptionSelect
      v-model="form.app"
      :source="apps"
      :choices="
        apps.items.map(({ name, title }) => ({ value: name, label: text(title), note: name }))
      "
      :disabled="!!node"
      @change="suggest"
    />
  </EditorField>
  <EditorField name="page" :label="t('menus.types.page')" :format="among(pageChoices)" required>
    <OptionSelect v-model="form.page" :source="apps" :choices="pageChoices()" @change="suggest" />
  </EditorField>
  <EditorField
    name="path"
    :label="t('menus.path')"
    :hint="t('menus.pathHint', { app: form.app ?? 'app' })"
    required
  >
    <ElInput v-model="form.path" />
  </EditorField>
  <EditorField
    name="query"
    :label="t('menus.query')"
    :hint="t('menus.queryHint')"
    :format="queryText"
  >
    <ElInput v-model="query" />
  </EditorField>
</template>
