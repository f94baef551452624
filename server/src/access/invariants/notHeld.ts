import type { Excess } from '@portico/shared/access'
import { message, type Message, type Phrase } from '../../platform/i18n/message.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { namedCode, namedNode, withName } from '../model/namesOf.ts'

/** Words a refused gain. The rules know it by keys and codes, and its reader by names. */
export function notHeld({ key, values = {} }: Excess, { access, roles }: Snapshot): Message {
  function named(kind: string, value: string): Phrase {
    if (kind === 'role') return withName(value, roles.get(value)?.name)
    if (kind === 'code') return namedCode(access, value)
    return kind === 'key' ? namedNode(access, value) : value
  }
  const parts = Object.entries(values).map(([kind, value]) => [kind, named(kind, value)])
  return message('access.notHeld', { excess: { key, values: Object.fromEntries(parts) } })
}
