import type { App } from '../../api/types.generated.ts'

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
    props: Object.keys(props).length > 0 ? JSON.stringify(props, null, 2) : '',
  }
}

/** A text as the API takes it: null once it is emptied, and left out while it is unchanged. */
export function orNull(text: string | undefined): string | null | undefined {
  return text === undefined ? undefined : text.trim() || null
}
