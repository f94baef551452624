/** An error whose message is meant for the caller. Inside a transaction, it undoes the write. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
  readonly status: number
  /** The part of the request that is at fault, such as `roles.0`. */
  readonly field: string | undefined
  /** Further members of the problem, such as its `type`. */
  members: Record<string, unknown> = {}

  constructor(status: number, message: string, field?: string) {
    super(message)
    this.status = status
    this.field = field
  }
}

/** A row outside the caller's scope answers just like one that does not exist. */
export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Refusal(404, `There is no such ${what}.`)
  return value
}
