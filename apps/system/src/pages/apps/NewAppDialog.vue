<script setup lang="ts">
import { usePortal } from '@portico/shared'
import { ElInput, ElRadio, ElRadioGroup } from 'element-plus'
import { computed, reactive, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { HostedApp } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import EditorField from '../../kit/editor/EditorField.vue'
import { apps } from './api.ts'
import { HOSTINGS, type Hosting } from './hosting.ts'
import NodeProposal from './NodeProposal.vue'
import { parseProps } from './parseProps.ts'
import ServiceFields from './ServiceFields.vue'
import { useAppsText } from './useAppsText.ts'

const props = defineProps<{ hosting: Hosting }>()
const emit = defineEmits<{ closed: [] }>()

useAppsText()
const { t } = useI18n()
const portal = usePortal()
const values = reactive({
  format: props.hosting,
  name: '',
  title: '',
  entryUrl: '',
  apiUrl: '',
  props: '',
})
const added = ref<string>()

const hosted = computed((): HostedApp | undefined => {
  const { format, name, entryUrl, title } = values
  if (format === 'here') return undefined
  const named = format === 'classic' &&
    title.trim() && { title: { [portal.language.value]: title } }
  return { format, name: name.trim(), entryUrl, ...named }
})

async function write(): Promise<void> {
  const name = values.name.trim()
  const options = { apiUrl: values.apiUrl.trim() || null, props: parseProps(values.props, t) }
  await apps.add({ name, ...hosted.value, ...options })
  added.value = name
}

/** A token comes next for an app that is published here, and the token is on the app's page. */
function close(): void {
  const next = `/system/apps?app=${added.value}`
  if (added.value && !hosted.value && portal.canOpen(next)) void portal.open(next)
  emit('closed')
}
</script>

<template>
  <EditorDialog :title="t(hosted ? 'apps.register' : 'apps.adding')" :values :write @closed="close">
    <EditorField
      name="format"
      :label="t('apps.hosting')"
      :hint="t(hosted ? 'apps.hostedHint' : 'apps.hereHint')"
      wide
    >
      <ElRadioGroup v-model="values.format">
        <ElRadio v-for="value in HOSTINGS" :key="value" :value>{{
          t(`apps.hostings.${value}`)
        }}</ElRadio>
      </ElRadioGroup>
    </EditorField>
    <EditorField name="name" :label="t('name')" :hint="t('apps.nameHint')" required>
      <ElInput v-model="values.name" maxlength="32" />
    </EditorField>
    <EditorField v-if="values.format === 'classic'" name="title" :label="t('apps.title')">
      <ElInput v-model="values.title" maxlength="100" />
    </EditorField>
    <template v-if="hosted">
      <EditorField
        name="entryUrl"
        :label="t('apps.entryUrl')"
        :hint="t(`apps.entryHints.${hosted.format}`)"
        required
        wide
      >
        <ElInput v-model="values.entryUrl" inputmode="url" />
      </EditorField>
      <NodeProposal :key="JSON.stringify(hosted)" :hosted />
    </template>
    <ServiceFields v-model:api-url="values.apiUrl" v-model:json="values.props" />
  </EditorDialog>
</template>
