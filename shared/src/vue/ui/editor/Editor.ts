import type { Resource } from './defineResource.ts'
import type { Fields } from './values.ts'

export type EditorOptions<Item, Field extends keyof Item, Form, Values> = {
  resource: Resource<Item, unknown>
  /** The record to edit, which never changes. Without one, the editor adds a record. */
  id: string | number | undefined
  /** Names the tab after a stored record. */
  title?(item: Item): string
  /** Whether the user may change a stored record. Default: they may. */
  writable?(item: Item): boolean
} & (
  | {
      /** The fields of the form, as a new record starts. */
      blank: { [Name in Field]: NoInfer<Item[Name]> | null }
    }
  | {
      /** For a form that is not shaped as the record is. A new one has no `item`. */
      formOf(item?: NoInfer<Item>): Form
      /** What is sent for a form. Default: the form. */
      valuesOf?(form: Form): Values
    }
)

/** A reactive object: pass it on whole. Only `form` may be taken out of it. */
export interface Editor<Item = unknown, Form = object, Values = Form> {
  readonly form: Form
  /** The record as it was last read or saved. */
  readonly item: Item | undefined
  readonly writable: boolean
  /** The values that differ from the record's. */
  readonly changes: Partial<Values>
  readonly unsaved: boolean
  /** Reads the record again. It never rejects. */
  reload(): Promise<void>
}

/** What `EditorForm` and `EditorField` see of an editor. */
export interface EditorState extends Editor<unknown, Fields> {
  /** What would be sent for the whole form. */
  readonly values: Fields
  readonly stored: Fields
  /** Whether there is a form to show. */
  readonly ready: boolean
  /** Why the last reading failed. */
  readonly error: Error | undefined
  /** The record was read once, and is now deleted or out of the user's reach. */
  readonly gone: boolean
  /** The fields that someone else has changed under the user's changes. */
  readonly theirs: string[]
  /** Those of `theirs` that Save would replace. */
  readonly clashing: string[]
  /** The last save stopped, so that the user sees `theirs` first. */
  readonly stopped: boolean
  /** A save stored less than the form holds by now. */
  readonly behind: boolean
  /** Resolves to whether all of the form is stored. Rejects with a refusal. */
  save(): Promise<boolean>
}
