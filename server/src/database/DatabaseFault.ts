import { Refusal } from '../http/Refusal.ts'

const FAULTS = {
  away: [503, 'The database is not available. Try again shortly.'],
  full: [507, 'Nothing was saved: the disk of the database is full or cannot be written.'],
} as const

/** A failure that is neither the caller's doing nor a bug. Its cause goes only to the log. */
export class DatabaseFault extends Refusal {
  constructor(kind: keyof typeof FAULTS, cause: unknown) {
    super(FAULTS[kind][0], FAULTS[kind][1])
    this.cause = cause
  }
}
