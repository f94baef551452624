import type { Catalogue } from '@portico/shared/i18n'

/** Braces with quotes in them are an example of JSON, or a sign in a browser's catalogue: `{'@'}`. */
export const PLACEHOLDER = /\{([^{}'"]+)\}/g

export function placeholdersOf(text: string): string[] {
  return [...new Set(text.match(PLACEHOLDER))]
}

/** A catalogue's texts by their whole keys, such as `users.nameTaken`. */
export function flatten(catalogue: Catalogue, prefix = ''): Map<string, string> {
  return new Map(
    Object.entries(catalogue).flatMap(([key, value]) =>
      value?.constructor === Object
        ? [...flatten(value as Catalogue, `${prefix}${key}.`)]
        : [[prefix + key, value as string]],
    ),
  )
}

export function isLanguageTag(text: string): boolean {
  // `Intl` would take most of the time that a large file of titles needs.
  if (/^[a-z]{2}(-[A-Z]{2})?$/.test(text)) return true
  try {
    new Intl.Locale(text)
  } catch {
    return false
  }
  // BCP 47 has room for longer languages, such as `french`, but has registered none.
  return text.length <= 35 && /^[a-z]{2,3}(-|$)/i.test(text)
}
