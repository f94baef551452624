import type { App } from '../../api/types.generated.ts'
import type { TypedProps } from './propsText.ts'

/** What `ServiceFields` edits. */
export type ServiceValues = ReturnType<typeof serviceValuesOf>

export function serviceValuesOf({
  apiUrl,
  apiPath,
  css,
  hashRouter,
  backend,
  props = {},
}: Partial<App>) {
  return {
    backend: backend ?? false,
    apiUrl: apiUrl ?? '',
    apiPath: apiPath ?? '',
    css: css ?? '',
    hashRouter: hashRouter ?? false,
    props: props as TypedProps,
  }
}

/** A text as the API takes it: null once it is emptied. */
export function orNull(text: string): string | null {
  return text.trim() || null
}
