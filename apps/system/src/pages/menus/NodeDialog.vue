<script setup lang="ts">
import { NODE_TYPES } from '@portico/shared/access'
import { EditorField } from '@portico/shared/ui'
import { ElInput, ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Node } from '../../api/types.generated.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import OrderField from '../../kit/editor/OrderField.vue'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import TitleInputs from '../../kit/titles/TitleInputs.vue'
import { useLocalText } from '../../locales/useLocalText.ts'
import ApiRulesField from './ApiRulesField.vue'
import CodeInput from './CodeInput.vue'
import EditedSettings from './EditedSettings.vue'
import FlagField from './FlagField.vue'
import IconSelect from './IconSelect.vue'
import { FLAGS, has } from './nodeForm.ts'
import PageFields from './PageFields.vue'
import { useNodeForm } from './useNodeForm.ts'

/** Only a manifest can declare a widget. */
const TYPES = NODE_TYPES.filter((type) => type !== 'widget')

const { node, parent } = defineProps<{ node?: Node; parent?: Node }>()

const { t } = useI18n()
const text = useLocalText()
const among = useWording()
const apps = useOptions('apps')
const { editor, nodes, parents, destinations } = useNodeForm(node, parent)
const { form } = editor

/** Only a role gives a code, and one that the release declares cannot be left out. */
const neededCode = computed(() => {
  if (form.everyone || !has(form.type, 'code')) return undefined
  const { declared, code, original } = editor.item ?? {}
  return form.code?.trim() || (declared && { code, ...original }.code) || undefined
})
</script>

<template>
  <EditorDialog
    :editor
    :title="node ? t('editing', { name: text((editor.item ?? node).title) }) : t('menus.adding')"
  >
    <EditorField
      v-if="!node"
      name="type"
      :label="t('menus.type')"
      :hint="t(`menus.typeHints.${form.type}`)"
      wide
    >
      <ElRadioGroup v-model="form.type">
        <ElRadioButton v-for="value in TYPES" :key="value" :value>{{
          t(`menus.types.${value}`)
        }}</ElRadioButton>
      </ElRadioGroup>
    </EditorField>
    <EditorField
      name="title"
      :label="t('menus.title')"
      :hint="t('menus.titleHint')"
      :format="(title) => Object.values(title).filter(Boolean).join(' / ')"
      required
      wide
    >
      <TitleInputs v-model="form.title" />
    </EditorField>
    <EditorField name="parent" :label="t('parent')" :format="among(() => parents)">
      <OptionSelect
        v-model="form.parent"
        :source="nodes"
        :choices="parents"
        :placeholder="t('topLevel')"
        clearable
      />
    </EditorField>
    <EditorField v-if="has(form.type, 'icon')" name="icon" :label="t('menus.icon')">
      <IconSelect v-model="form.icon" />
    </EditorField>

    <PageFields v-if="form.type === 'page'" :model-value="form" :node :apps />
    <EditorField v-if="has(form.type, 'url')" name="url" :label="t('menus.url')" required wide>
      <ElInput v-model="form.url" type="url" placeholder="https://" />
    </EditorField>
    <EditorField
      v-if="has(form.type, 'code')"
      name="code"
      :label="t('menus.code')"
      :hint="t('menus.codeHint')"
      :required="form.type === 'action'"
    >
      <CodeInput
        v-model="form.code"
        :apps="apps.items.filter(({ name }) => name === (form.app ?? name))"
        :disabled="form.everyone && !form.code && form.type !== 'action'"
      />
    </EditorField>
    <EditorField
      v-if="node && has(form.type, 'opens')"
      name="opens"
      :label="t('menus.opens')"
      :format="among(() => destinations)"
    >
      <OptionSelect
        v-model="form.opens"
        :source="nodes"
        :choices="destinations"
        :placeholder="t('menus.firstPage')"
        clearable
      />
    </EditorField>

    <OrderField v-model="form.order" />
    <EditorField name="key" :label="t('key')" :hint="node ? undefined : t('menus.keyHint')">
      <ElInput v-model="form.key" :disabled="!!node" />
    </EditorField>

    <div class="flags">
      <template v-for="flag in FLAGS" :key="flag">
        <FlagField
          v-if="has(form.type, flag)"
          v-model="form[flag]"
          :flag
          :obstacle="
            flag === 'everyone' && neededCode
              ? t('menus.needsRole', { code: neededCode })
              : undefined
          "
        />
      </template>
    </div>
    <ApiRulesField v-if="has(form.type, 'apiRules')" v-model="form.apiRules" />
    <EditedSettings v-if="editor.item" :model-value="form" :node="editor.item" :nodes />
  </EditorDialog>
</template>

<style scoped>
.el-radio-button :deep(.el-radio-button__inner) {
  padding-inline: clamp(8px, 2.4vw, 15px);
}

.flags {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: repeat(auto-fill, minmax(min(240px, 100%), 1fr));
  column-gap: 20px;
}
</style>
