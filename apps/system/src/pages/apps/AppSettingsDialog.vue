<script setup lang="ts">
import { EditorField, useEditor } from '@portico/shared/ui'
import { ElCheckbox, ElInput, ElInputNumber } from 'element-plus'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import type { Backend } from '../../kit/options/useBackend.ts'
import { withoutBlanks } from '../../kit/titles/withoutBlanks.ts'
import TitleInputs from '../../kit/titles/TitleInputs.vue'
import { useAppSettings } from './useAppSettings.ts'
import BackendField from './BackendField.vue'
import { isBuiltIn, mayBeSite } from './hosting.ts'
import { checkProps } from './propsText.ts'
import ServiceFields from './ServiceFields.vue'
import { orNull, serviceValuesOf } from './serviceValues.ts'

const { app } = defineProps<{ app: App; backend: Backend }>()

const { t } = useI18n()
const editor = useEditor({
  resource: useAppSettings(app, (): unknown => checkProps(values.props, t)),
  id: app.name,
  formOf: (stored = app) => ({
    ...serviceValuesOf(stored),
    title: { en: '', 'zh-CN': '', ...stored.title },
    apiTimeout: stored.apiTimeout,
    prefixes: stored.prefixes.join(', '),
    lookups: stored.lookups,
  }),
  valuesOf: (form) => ({
    ...form,
    title: withoutBlanks(form.title),
    apiUrl: orNull(form.apiUrl),
    apiPath: orNull(form.apiPath),
    css: orNull(form.css),
    prefixes: form.prefixes.split(/[\s,，]+/).filter(Boolean),
  }),
})
const values = editor.form
</script>

<template>
  <EditorDialog :editor :title="t('editing', { name: app.name })">
    <EditorField v-if="app.format !== 'module'" name="title" :label="t('apps.title')" required wide>
      <TitleInputs v-model="values.title" />
    </EditorField>
    <BackendField v-if="!isBuiltIn(app)" v-model="values.backend" :app :backend />
    <ServiceFields
      :model-value="values"
      :site="mayBeSite(app, backend)"
      :classic="app.format === 'classic'"
    >
      <EditorField
        name="apiTimeout"
        :label="t('apps.apiTimeout')"
        :hint="t('apps.apiTimeoutHint')"
        wide
      >
        <ElInputNumber
          v-model="values.apiTimeout"
          :precision="0"
          :controls="false"
          align="left"
          placeholder="25"
        />
      </EditorField>
    </ServiceFields>
    <EditorField
      v-if="!values.backend"
      name="prefixes"
      :label="t('apps.prefixes')"
      :hint="t('apps.prefixesHint')"
      wide
    >
      <ElInput v-model="values.prefixes" />
    </EditorField>
    <EditorField name="lookups" :hint="t('apps.lookupsHint')" wide>
      <ElCheckbox v-model="values.lookups">{{ t('apps.allowLookups') }}</ElCheckbox>
    </EditorField>
  </EditorDialog>
</template>
