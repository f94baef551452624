<script setup lang="ts">
import { ApiError, usePortal } from '@portico/shared'
import { EditorField } from '@portico/shared/ui'
import { ElInput, ElRadio, ElRadioGroup } from 'element-plus'
import { computed, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import type { AppCreate, HostedApp } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import { useAction } from '../../kit/editor/useAction.ts'
import { useBackend } from '../../kit/options/useBackend.ts'
import appsText from '../../locales/en.json?apps&part'
import menusText from '../../locales/en.json?menus&part'
import { joinSentences } from '../../locales/joinSentences.ts'
import { useEnglish } from '../../locales/useEnglish.ts'
import { apps } from './api.ts'
import BackendField from './BackendField.vue'
import { HOSTINGS, type Hosting } from './hosting.ts'
import NodeProposal from './NodeProposal.vue'
import OriginField from './OriginField.vue'
import { checkProps } from './propsText.ts'
import ServiceFields from './ServiceFields.vue'
import { orNull, serviceValuesOf } from './serviceValues.ts'

const props = defineProps<{ hosting: Hosting }>()
const emit = defineEmits<{ closed: [] }>()

useEnglish(appsText, menusText)
const { t } = useI18n()
const portal = usePortal()
const backend = useBackend()
const blank = {
  format: props.hosting,
  name: '',
  title: '',
  entryUrl: '',
  origin: '',
  ...serviceValuesOf({}),
}
const editor = useAction(blank, (_form, _changes, key) => write(key))
const values = editor.form
const added = ref<string>()
const isSite = computed(() => values.format === 'site')
const hint = computed(() => {
  if (isSite.value && backend.app)
    return joinSentences(t('apps.site.hint'), t('apps.backend.hasApp', { app: backend.app }))
  if (isSite.value) return t('apps.site.hint')
  return t(values.format === 'here' ? 'apps.hereHint' : 'apps.hostedHint')
})

const hosted = computed((): HostedApp | undefined => {
  const { format, name, entryUrl, title } = values
  if (format === 'here' || format === 'site') return undefined
  const named = format === 'classic' &&
    title.trim() && { title: { [portal.language.value]: title } }
  return { format, name: name.trim(), entryUrl, ...named }
})

async function write(key: string): Promise<void> {
  const name = values.name.trim()
  const app = { name, ...(values.backend ? { backend: true } : { apiUrl: orNull(values.apiUrl) }) }
  if (isSite.value) await addSite(app, key)
  else await apps.add({ ...app, ...hosted.value, props: checkProps(values.props, t) }, key)
  added.value = name
}

async function addSite(app: AppCreate, key: string): Promise<void> {
  const { origin, apiPath, css, hashRouter } = values
  const own = { origin: orNull(origin), apiPath: orNull(apiPath), css: orNull(css), hashRouter }
  try {
    await apps.add({ ...app, ...own, isolated: true }, key)
  } catch (error) {
    // A site has no such switch, and all that it can lack for isolation is an origin.
    const fault = error instanceof ApiError && error.fields['isolated']
    throw fault ? new ApiError('invalid', fault, { fields: { origin: fault } }) : error
  }
}

/** A token comes next for an app that is published here, and the token is on the app's page. */
function close(): void {
  const next = `/system/apps?app=${added.value}`
  if (added.value && !hosted.value && portal.canOpen(next)) void portal.open(next)
  emit('closed')
}
</script>

<template>
  <EditorDialog
    :editor
    :title="t(values.format === 'here' ? 'apps.adding' : 'apps.register')"
    @closed="close"
  >
    <EditorField name="format" :label="t('apps.hosting')" :hint wide>
      <ElRadioGroup v-model="values.format" class="hostings">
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
      <NodeProposal v-if="!values.backend" :key="JSON.stringify(hosted)" :hosted />
    </template>
    <OriginField v-if="isSite" v-model="values.origin" />
    <BackendField v-model="values.backend" :backend />
    <ServiceFields :model-value="values" :site="isSite" />
  </EditorDialog>
</template>

<style scoped>
.hostings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
  column-gap: 20px;
  width: 100%;
}
</style>
