import { useEditor, type Editor, type Resource } from '@portico/shared/ui'
import { ref } from 'vue'

/** The editor of a form that does something once, and has no record to read. */
export function useAction<Form extends object>(
  blank: Form,
  act: (form: Form, changes: Partial<Form>, idempotencyKey: string) => Promise<unknown>,
): Editor<object, Form> {
  // An editor that has no id and gets no record only ever adds.
  const resource = {
    writes: ref(0),
    add: async (form: object, key: string) => void (await act(form as Form, editor.changes, key)),
  } as unknown as Resource<object>
  const editor: Editor<object, Form> = useEditor({ resource, id: undefined, formOf: () => blank })
  return editor
}
