import type { findEscalation } from '@portico/shared/access'
import { message, type Message, type Phrase } from '../../platform/i18n/message.ts'
import type { Snapshot } from '../model/loadSnapshot.ts'
import { memo } from '../model/memo.ts'

type Excess = NonNullable<ReturnType<typeof findEscalation>>

/** An import can be refused the same thing in every row. */
const worded = memo<Snapshot, Message>(1000)

/** Words a refused gain. The rules know it by keys and codes, and its reader by names. */
export function notHeld(excess: Excess, snapshot: Snapshot): Message {
  return worded(snapshot, JSON.stringify(excess), () => word(excess, snapshot))
}

function word({ key, values = {} }: Excess, snapshot: Snapshot): Message {
  const named = Object.entries(values).map(([kind, value]) => {
    const name = nameOf(kind, value, snapshot)
    return [kind, name ? message('phrases.known', { key: value, name }) : value]
  })
  return message('access.notHeld', { excess: { key, values: Object.fromEntries(named) } })
}

function nameOf(kind: string, value: string, { nodes, roles }: Snapshot): Phrase | undefined {
  if (kind === 'role') return roles.get(value)?.name
  const node =
    kind === 'code'
      ? [...nodes.values()].find(({ code }) => code === value)
      : kind === 'key' && nodes.get(value)
  if (!node) return undefined
  const page = node.type === 'action' && nodes.get(node.parent ?? '')
  const own = { title: node.title }
  return page ? message('phrases.within', { page: { title: page.title }, action: own }) : own
}
