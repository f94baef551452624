import { Refusal } from '../http/Refusal.ts'
import type { Findings } from './schemas.ts'

/** Undoes an import whose file has errors, and carries the report out of its transaction. */
export class Rejected extends Refusal {
  readonly report: Findings

  constructor(status: number, report: Findings) {
    const [first] = report.errors
    const more = report.errorCount > 1 ? ` (${report.errorCount} errors in all)` : ''
    super(status, `Nothing was imported${more}. Row ${first?.row}: ${first?.message}`)
    this.report = report
    this.members = { errors: report.errors }
  }
}
