import { ApiError } from '@portico/shared'
import type { Draft, Theirs } from './createDraft.ts'
import type { Resource } from './defineResource.ts'
import { changesOf, copyOf, isMap, isStoredAs, same, type Fields } from './values.ts'

/** After these, nobody knows whether the write was stored. */
const UNANSWERED = ['network', 'timeout', 'server', 'cancelled']

/** The record behind a form. It is reactive. */
export interface Known {
  id: string | number | undefined
  item: Fields | undefined
  /** Whether any of the user's writes has been answered. */
  written: boolean
}

interface Options {
  resource: Resource<Fields, unknown>
  draft: Draft
  known: Known
  formOf(item: Fields): Fields
  valuesOf(form: Fields): Fields
}

export interface Writer {
  /** Takes in a reading of the record. */
  follow(latest: Fields): Theirs
  /** Stores the form. If someone else has saved first, it resolves to what they did instead. */
  write(): Promise<Theirs | undefined>
}

/** Writes a draft once, whichever replies are lost, and never over a version that it has not seen. */
export function createWriter({ resource, draft, known, formOf, valuesOf }: Options): Writer {
  /** The forms that were sent, and may or may not have been stored. */
  let unanswered: Fields[] = []
  let key = newKey()

  function follow(latest: Fields): Theirs {
    const theirs = draft.follow(formOf(latest), unanswered)
    // Writes that name the old version can no longer arrive late.
    if (isNewer(latest)) unanswered = []
    known.item = latest
    return theirs
  }

  function isNewer(latest: Fields): boolean {
    return !same(latest['version'], known.item?.['version'])
  }

  function isRecord(reply: unknown): reply is Fields {
    return isMap(reply) && reply[resource.key] != null
  }

  function accept(sent: Fields, reply: unknown): void {
    known.written = true
    draft.accept(sent, isRecord(reply) ? formOf(reply) : sent)
    // With no record in the reply, a later reading has yet to bring this write's version.
    unanswered = isRecord(reply) ? [] : [sent]
    if (!isRecord(reply)) return
    known.item = reply
    known.id = reply[resource.key] as string | number
  }

  function noteFailure(sent: Fields, error: unknown): void {
    if (!(error instanceof ApiError) || UNANSWERED.includes(error.kind)) unanswered.push(sent)
  }

  async function add(): Promise<Theirs | undefined> {
    const sent = copyOf(draft.form)
    const reply = await resource.add(valuesOf(sent), key).catch((error: unknown) => {
      noteFailure(sent, error)
      // Some services repeat a key's refusal too.
      if (unanswered.length === 0) key = newKey()
      throw error
    })
    // The key may have brought back an earlier try. What it lacks then follows as an edit.
    const lacking = isRecord(reply) ? lackingIn(formOf(reply), sent) : {}
    accept({ ...sent, ...lacking }, reply)
    return Object.keys(lacking).length > 0 ? write() : undefined
  }

  function lackingIn(stored: Fields, sent: Fields): Fields {
    const retyped = (name: string) => unanswered.some((tried) => !same(tried[name], sent[name]))
    return Object.fromEntries(
      Object.entries(stored).filter(([name, now]) => retyped(name) && !isStoredAs(sent[name], now)),
    )
  }

  async function edit(id: string | number): Promise<Theirs | undefined> {
    const sent = copyOf(draft.form)
    const changes = changesOf(valuesOf(draft.stored.value), valuesOf(sent))
    // A form that was put back still has to undo an unanswered write.
    if (Object.keys(changes).length === 0 && unanswered.length === 0) return undefined
    try {
      accept(sent, await resource.edit(id, { ...changes, version: known.item?.['version'] }))
      return undefined
    } catch (error) {
      noteFailure(sent, error)
      if (!(error instanceof ApiError && error.kind === 'conflict')) throw error
      const latest = await resource.read(id)
      // Such as a name that is taken.
      if (!isNewer(latest)) throw error
      const mayBeOwn = unanswered.length > 0
      const outside = Object.keys(changesOf(known.item ?? {}, latest)).filter(
        (name) => !(name in sent),
      )
      const theirs = follow(latest)
      if (mayBeOwn && theirs.changed.length === 0) return edit(id)
      return { ...theirs, changed: [...theirs.changed, ...outside] }
    }
  }

  const write = (): Promise<Theirs | undefined> => (known.id === undefined ? add() : edit(known.id))

  return { follow, write }
}

/** `crypto.randomUUID` is missing where the portal is served over plain HTTP. */
function newKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}
