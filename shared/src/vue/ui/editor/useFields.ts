import { ApiError, useSubmit } from '@portico/shared'
import { provide, shallowReactive, shallowRef, type InjectionKey, type Ref } from 'vue'
import type { EditorState } from './Editor.ts'
import type { EditorText } from './useEditorText.ts'
import { copyOf, isBlank, same, type Fields } from './values.ts'

/** An `EditorField` that is on screen. */
export interface Field {
  readonly label: string | undefined
  readonly required: boolean
  /** The stored value in people's words, if it has any. */
  storedText(): string | undefined
}

interface FormFields {
  editor: EditorState
  fields: Map<string, Field>
  errorAt(name: string): string | undefined
}

export const fieldsKey: InjectionKey<FormFields> = Symbol('fields')

interface Submission {
  fields: ReadonlyMap<string, Field>
  busy: Readonly<Ref<boolean>>
  /** A refusal that belongs to no field on screen. */
  message: Readonly<Ref<string | undefined>>
  /** Resolves to whether all of the form is stored. */
  save(): Promise<boolean>
}

/** Checks and saves a form whose fields are `EditorField`s, and gives each its error. */
export function useFields(editor: EditorState, t: EditorText): Submission {
  const fields = shallowReactive(new Map<string, Field>())
  const { submit, errors, busy, message } = useSubmit({ fields: () => [...fields.keys()] })
  const tried = shallowRef<Fields>({})

  provide(fieldsKey, {
    editor,
    fields,
    // An error is about the value that was tried, and goes when that does.
    errorAt: (name) =>
      same(tried.value[name] ?? null, editor.form[name] ?? null) ? errors.value[name] : undefined,
  })

  function check(): void {
    // `valuesOf` may tidy a field, or send it under other names.
    const values = { ...tried.value, ...copyOf(editor.values) }
    const missing = [...fields]
      .filter(([name, { required }]) => required && isBlank(values[name]))
      .map(([name]) => [name, t('required')])
    if (missing.length === 0) return
    throw new ApiError('invalid', t('required'), { fields: Object.fromEntries(missing) })
  }

  async function save(): Promise<boolean> {
    let isStored = false
    await submit(async () => {
      tried.value = copyOf(editor.form)
      check()
      isStored = await editor.save()
    })
    return isStored
  }

  return { fields, busy, message, save }
}
