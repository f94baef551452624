<script setup lang="ts">
import { EditorField, useEditor } from '@portico/shared/ui'
import { ElInput } from 'element-plus'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Department, DepartmentCreate } from '../../api/types.generated.ts'
import { useAskingEditor } from '../../kit/consequences/askingFirst.ts'
import { editable } from '../../kit/editor/editable.ts'
import EditorDialog from '../../kit/editor/EditorDialog.vue'
import OrderField from '../../kit/editor/OrderField.vue'
import { departmentChoices } from '../../kit/options/choices.ts'
import OptionSelect from '../../kit/options/OptionSelect.vue'
import { useOptions } from '../../kit/options/useOptions.ts'
import { useWording } from '../../kit/options/useWording.ts'
import { DEPARTMENT_TREE } from '../../kit/trees/shapes.ts'
import { withoutBranch } from '../../kit/trees/treeRows.ts'

const { department, parent } = defineProps<{ department?: Department; parent?: Department }>()

const { t } = useI18n()
const among = useWording()
const options = useOptions('departments')

const editor = useEditor({
  resource: useAskingEditor(
    'department',
    editable<Department>('/departments', 'id'),
    (): string => form.name,
  ),
  id: department?.id,
  formOf: (stored) => ({
    name: stored?.name ?? '',
    parentId: stored ? stored.parentId : (parent?.id ?? null),
    order: stored?.order ?? null,
    externalId: stored?.externalId ?? '',
  }),
  valuesOf: (form): DepartmentCreate => ({
    ...form,
    order: form.order ?? undefined,
    externalId: form.externalId.trim() || null,
  }),
})
const { form } = editor

const parents = computed(() => {
  const outside = withoutBranch(options.items, DEPARTMENT_TREE, department?.id)
  return departmentChoices(outside, ({ enabled }) => enabled)
})
</script>

<template>
  <EditorDialog
    :editor
    :title="
      department
        ? t('editing', { name: (editor.item ?? department).name })
        : t('departments.adding')
    "
  >
    <EditorField name="name" :label="t('name')" required>
      <ElInput v-model="form.name" />
    </EditorField>
    <EditorField name="parentId" :label="t('parent')" :format="among(() => parents)">
      <OptionSelect
        v-model="form.parentId"
        :source="options"
        :choices="parents"
        :placeholder="t('topLevel')"
        clearable
      />
    </EditorField>
    <OrderField v-model="form.order" />
    <EditorField name="externalId" :label="t('externalId')" :hint="t('externalIdHint')">
      <ElInput v-model="form.externalId" />
    </EditorField>
  </EditorDialog>
</template>
