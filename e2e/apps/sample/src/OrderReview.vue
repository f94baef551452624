<script setup lang="ts">
import {
  defineResource,
  EditorField,
  EditorForm,
  PortalSlot,
  useEditor,
  UserPicker,
} from '@portico/shared/ui'
import app from './app.ts'

declare module '@portico/shared' {
  interface PortalSlots {
    'sample:review': { id: string }
  }
}

const { id } = defineProps<{ id: string }>()

const editor = useEditor({
  resource: defineResource<{ id: number; reviewerId: number | null }>(app, '/reviews'),
  id,
  blank: { reviewerId: null },
  title: (review) => `Review ${review.id}`,
})
const { form } = editor
</script>

<template>
  <EditorForm :editor>
    <EditorField name="reviewerId" label="Reviewer" required>
      <UserPicker v-model="form.reviewerId" />
    </EditorField>
  </EditorForm>
  <PortalSlot name="sample:review" :props="{ id }" />
</template>
