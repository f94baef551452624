import { LOSS_KINDS, type Loss } from '@portico/shared/access'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { inMenuOrder } from '../../organisation/menus/inMenuOrder.ts'
import { message, type Message, type Phrase } from '../../platform/i18n/message.ts'

const MAX_NAMED = 10

interface Findings {
  losses: Loss[]
  people: number
  /** The caller loses something too. */
  own: boolean
  /** Only users in the caller's scope were counted. */
  partial: boolean
}

/** The lines of a question: who loses what, and then what the portal cannot count. */
export function wordLosses(before: Snapshot, after: Snapshot, findings: Findings): Message[] {
  const { losses, people, own, partial } = findings
  const others = [...uncounted(before, after)]
  if (losses.length === 0) return others

  const items = itemsOf(before, losses)
  const more = items.length - MAX_NAMED
  return [
    people > 0
      ? message('consequences.takes', { people: whom(people) })
      : message('consequences.mayTake'),
    ...items
      .slice(0, MAX_NAMED)
      .map(({ thing, people }) => message('consequences.item', { thing, people: whom(people) })),
    ...(more > 0 ? [message('consequences.more', { count: more })] : []),
    ...(own ? [message('consequences.own')] : []),
    ...(partial ? [message('consequences.partial')] : []),
    ...others,
  ]
}

export function whom(count: number): Message {
  if (count === 0) return message('consequences.nobody')
  if (count === 1) return message('consequences.person')
  return message('consequences.people', { count: count.toLocaleString('en') })
}

/** By kind, with nodes in menu order. Actions that go with their page are not named one by one. */
function itemsOf(snapshot: Snapshot, losses: Loss[]): { thing: Phrase; people: number }[] {
  const { nodes, apps } = snapshot
  const places = new Map(inMenuOrder(snapshot).map(({ key }, index) => [key, index]))
  const placeOf = ({ subject }: Loss) => places.get(subject) ?? 0
  const rankOf = ({ kind }: Loss) => LOSS_KINDS.indexOf(kind)
  const lost = new Map(losses.flatMap((l) => (l.kind === 'node' ? [[l.subject, l.people]] : [])))

  function pageOf({ kind, subject }: Loss) {
    const node = kind === 'node' ? nodes.get(subject) : undefined
    return node?.type === 'action' ? nodes.get(node.parent ?? '') : undefined
  }
  const goesWithPage = (loss: Loss) => loss.people <= (lost.get(pageOf(loss)?.key ?? '') ?? -1)
  const withActions = new Set(losses.filter(goesWithPage).map((loss) => pageOf(loss)?.key))

  function thingOf(loss: Loss): Phrase {
    const { kind, subject } = loss
    if (kind === 'otherCalls') {
      return message('consequences.otherCalls', { app: { title: apps.get(subject)?.title ?? {} } })
    }
    if (kind === 'rows') return message('consequences.rows')
    if (kind === 'delegation') return message('consequences.delegation')
    if (kind !== 'node') return message(`consequences.named.${kind}`, { subject })
    const node = { title: nodes.get(subject)?.title ?? {} }
    const page = pageOf(loss)
    if (page) return message('consequences.action', { page: { title: page.title }, node })
    return withActions.has(subject) ? message('consequences.withActions', { node }) : node
  }

  return losses
    .filter((loss) => !goesWithPage(loss))
    .sort((a, b) => rankOf(a) - rankOf(b) || placeOf(a) - placeOf(b))
    .map((loss) => ({ thing: thingOf(loss), people: loss.people }))
}

function* uncounted(before: Snapshot, after: Snapshot): Generator<Message> {
  for (const { name, title, enabled, backend, lookups } of before.apps.values()) {
    const now = after.apps.get(name)
    const app = { title }
    if (backend && enabled && !(now?.enabled && now.backend)) {
      yield message('consequences.backendApp', { app })
    }
    if (now && lookups && !now.lookups) yield message('consequences.lookups', { app })
    if (now && before.apiRules.has(name) && !after.apiRules.has(name)) {
      yield message('consequences.lastRule', { app })
    }
    for (const { path } of before.openPages.get(name) ?? []) {
      if (after.openPages.get(name)?.some((page) => page.path === path)) continue
      yield message('consequences.openPage', { path })
    }
  }
}
