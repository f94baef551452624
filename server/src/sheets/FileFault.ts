import type { Locale } from '@portico/shared/access'

/** A message in every language. Whoever mends a file may read only one of them. */
export type Wording = Record<Locale, string>

export function say(en: string, chinese: string): Wording {
  return { en, 'zh-CN': chinese }
}

/** Why a file cannot be read at all. */
export class FileFault extends Error {
  override readonly name = 'FileFault'
  readonly wording: Wording
  readonly status: number

  constructor(en: string, chinese: string, status = 400) {
    super(en)
    this.wording = say(en, chinese)
    this.status = status
  }
}
