// `@portico/shared/ui` is built into each app that uses it: its styles are scoped with the app's,
// and an app with no table never loads one. So it reaches the package's state, whose one running
// copy is the shell's, only by the package's name.
export { confirmDanger, type Question } from './confirmDanger.ts'
export { default as DeleteButton } from './DeleteButton.vue'
export { defineResource, type Resource } from './editor/defineResource.ts'
export type { Editor } from './editor/Editor.ts'
export { useEditor } from './editor/useEditor.ts'
export { default as EditorField } from './EditorField.vue'
export { default as EditorForm } from './EditorForm.vue'
export { default as FilterBar } from './FilterBar.vue'
export { default as ListColumn } from './ListColumn.vue'
export { default as ListTable } from './ListTable.vue'
export { default as LoadError } from './LoadError.vue'
export { default as PageCard } from './PageCard.vue'
export { default as PortalSlot } from './PortalSlot.vue'
export { default as DepartmentPicker } from './pickers/DepartmentPicker.vue'
export { default as UserPicker } from './pickers/UserPicker.vue'
