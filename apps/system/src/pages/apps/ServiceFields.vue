<script setup lang="ts">
import { EditorField } from '@portico/shared/ui'
import { ElCheckbox, ElInput } from 'element-plus'
import { useI18n } from 'vue-i18n'
import { usePropsText } from './propsText.ts'
import type { ServiceValues } from './serviceValues.ts'

defineProps<{ site: boolean; classic?: boolean }>()
const values = defineModel<ServiceValues>({ required: true })

const { t } = useI18n()
const propsText = usePropsText(values.value)
</script>

<template>
  <EditorField
    v-if="site"
    name="apiPath"
    :label="t('apps.apiPath')"
    :hint="t('apps.site.apiPathHint')"
    :wide="values.backend"
  >
    <ElInput v-model="values.apiPath" />
  </EditorField>
  <EditorField
    v-if="!values.backend"
    name="apiUrl"
    :label="t('apps.apiUrl')"
    :hint="t(site ? 'apps.site.apiUrlHint' : 'apps.apiUrlHint')"
    :wide="!site"
  >
    <ElInput v-model="values.apiUrl" inputmode="url" />
  </EditorField>
  <slot />
  <EditorField
    v-if="site"
    name="css"
    :label="t('apps.site.css')"
    :hint="t('apps.site.cssHint')"
    wide
  >
    <ElInput
      v-model="values.css"
      type="textarea"
      :autosize="{ minRows: 3, maxRows: 10 }"
      :input-style="{ fontFamily: 'ui-monospace, monospace' }"
      spellcheck="false"
      placeholder=".sidebar, .navbar { display: none !important }"
    />
  </EditorField>
  <EditorField v-if="!site" name="props" :label="t('apps.props')" :hint="t('apps.propsHint')" wide>
    <ElInput v-model="propsText" type="textarea" :rows="3" spellcheck="false" />
  </EditorField>
  <EditorField v-if="site || classic" name="hashRouter" :hint="t('apps.site.hashRouterHint')" wide>
    <ElCheckbox v-model="values.hashRouter">{{ t('apps.site.hashRouter') }}</ElCheckbox>
  </EditorField>
</template>
