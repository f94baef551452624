import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'

export type FaultKind = 'unreachable' | 'slow' | 'broken'

/** The back end did not do its part. Users get the kind, and the operator the `detail`. */
export class BackendFault extends Refusal {
  readonly kind: FaultKind
  /** In English, and with no secret in it. */
  readonly detail: string

  constructor(kind: FaultKind, detail = '') {
    super(kind === 'slow' ? 504 : 502, message(`backend.faults.${kind}`))
    this.kind = kind
    this.detail = detail
  }
}

/** What a proxy in front of the back end means by a status. */
export function faultBehind(status: number | undefined): FaultKind | undefined {
  if (status === 502 || status === 503) return 'unreachable'
  return status === 504 ? 'slow' : undefined
}
