import type { LocalText } from '@portico/shared/i18n'

/** A title without the languages that were left blank. */
export function withoutBlanks(title: LocalText): LocalText {
  return Object.fromEntries(Object.entries(title).filter(([, text]) => text?.trim()))
}
