<script setup lang="ts">
import { ElCheckbox, ElInput, ElInputNumber } from 'element-plus'
import { reactive } from 'vue'
import { useI18n } from 'vue-i18n'
import type { App } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import EditorField from '../../kit/editor/EditorField.vue'
import { versionedEdit } from '../../kit/editor/versionedEdit.ts'
import type { Backend } from '../../kit/options/useBackend.ts'
import { apps } from './api.ts'
import BackendField from './BackendField.vue'
import { isBuiltIn, mayBeSite } from './hosting.ts'
import { parseProps } from './parseProps.ts'
import ServiceFields from './ServiceFields.vue'
import { orNull, serviceValuesOf } from './serviceValues.ts'

const { app } = defineProps<{ app: App; backend: Backend }>()

const { t } = useI18n()
const values = reactive({
  ...serviceValuesOf(app),
  apiTimeout: app.apiTimeout,
  prefixes: app.prefixes.join(', '),
  lookups: app.lookups,
})

const edit = versionedEdit(apps, app, 'settingsVersion')

function write({
  apiUrl,
  apiPath,
  css,
  props,
  prefixes,
  ...rest
}: Partial<typeof values>): Promise<void> {
  return edit({
    apiUrl: orNull(apiUrl),
    apiPath: orNull(apiPath),
    css: orNull(css),
    props: props === undefined ? undefined : parseProps(props, t),
    prefixes: prefixes?.split(/[\s,，]+/).filter(Boolean),
    ...rest,
  })
}
</script>

<template>
  <EditorDialog :title="t('editing', { name: app.name })" :values :write>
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
