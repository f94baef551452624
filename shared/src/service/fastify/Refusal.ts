import { say, type Wording } from '../../i18n/index.ts'

/** Throw this to answer with a problem that the user will read. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly status: number
  readonly wording: Wording
  /** The field of a form below which the text shows. */
  readonly field: string | undefined

  constructor(status: number, text: Wording | string, field?: string) {
    const wording = typeof text === 'string' ? say(text, text) : text
    super(wording.en)
    this.status = status
    this.wording = wording
    this.field = field
  }
}
