export const KINDS = [
  'text',
  'longtext',
  'number',
  'integer',
  'boolean',
  'date',
  'datetime',
  'enum',
  'user',
  'department',
] as const

export type Kind = (typeof KINDS)[number]

export interface Field {
  name: string
  label: string
  kind: Kind
  /** It is never empty. */
  required: boolean
  /** Whether the service takes what an empty control sends: '' for a text, and otherwise null. */
  takesEmpty: boolean
  /** Which calls have it. A field that neither `add` nor `edit` has is read-only. */
  in: Record<'list' | 'read' | 'add' | 'edit', boolean>
  /** Of a text's length, or of a number. */
  min?: number | undefined
  max?: number | undefined
  /** An enum's choices. */
  values?: (string | number)[] | undefined
  initial?: string | number | boolean | undefined
}

export type Action = 'list' | 'read' | 'add' | 'edit' | 'delete'

export interface Call {
  method: string
  /** With `:id` where the record's key goes. */
  path: string
  /** Where the key goes, if not in the path. */
  key?: { in: 'query' | 'body'; name: string } | undefined
  /** The member that the body is wrapped in, as in `{ article: {…} }`. */
  bodyAt?: string | undefined
  /** The members that lead to the record in the reply. Absent if the reply has none. */
  recordAt?: string[] | undefined
  /** Present if it replaces the whole record: the members of a record that it does not take. */
  wholeWithout?: string[] | undefined
  /** The code that the service asks for, where its document says so. */
  code?: string | undefined
}

export interface Paging {
  /** What the first parameter counts. */
  by: 'page' | 'pageFromZero' | 'offset'
  start: string
  size: string
}

export interface ListCall extends Call {
  itemsAt: string[]
  totalAt?: string[] | undefined
  /** Absent if the service gives all rows at once. */
  paging?: Paging | undefined
  /** One that is `required` is sent as its `initial` while it is empty. */
  filters: Field[]
  /** The fields that it sorts by, as `sort=field` and `sort=-field`. */
  sorts: string[]
}

/** All that the generated code follows from. */
export interface Resource {
  /** As the path has it, such as `purchase-orders`. */
  name: string
  /** What the document calls it, where that is not in English. */
  title?: string | undefined
  /** The field that tells records apart. */
  key: { name: string; type: 'number' | 'string' }
  /** Whether records have a `version`, which a change must name. */
  versioned: boolean
  /** Whether replies come as `{ code, msg, data }`. */
  enveloped: boolean
  fields: Field[]
  calls: { list: ListCall } & Partial<Record<Exclude<Action, 'list'>, Call | undefined>>
}

/** Tells the user what was left out or guessed, and why. */
export type Note = (text: string) => void

export const AGREED_PAGING: Paging = { by: 'page', start: 'page', size: 'pageSize' }

export const isText = ({ kind }: Field): boolean => kind === 'text' || kind === 'longtext'
export const isNumber = ({ kind }: Field): boolean => kind === 'number' || kind === 'integer'
export const isPicked = ({ kind }: Field): boolean => kind === 'user' || kind === 'department'
export const isWritten = (field: Field): boolean => field.in.add || field.in.edit
