import { reactive, shallowRef, type Ref } from 'vue'
import { copyOf, isStoredAs, merged, same, type Fields } from './values.ts'

/** What someone else did to a record. */
export interface Theirs {
  changed: string[]
  /** Those of `changed` that the user has changed too. */
  clashing: string[]
}

export interface Draft {
  form: Fields
  /** The form as it is stored, so far as is known. */
  stored: Readonly<Ref<Fields>>
  /** Takes in the reply to a write of `sent`. What was typed since stays. */
  accept(sent: Fields, reply: Fields): void
  /** Takes in a later reading, which may show one of the user's own `unanswered` writes. */
  follow(latest: Fields, unanswered: readonly Fields[]): Theirs
}

/** A form beside the record that it changes. Untouched fields follow the record, and others stay. */
export function createDraft(blank: Fields): Draft {
  const form = reactive(copyOf(blank))
  const stored = shallowRef(blank)

  function fill(next: Fields): void {
    const typed = copyOf(form)
    for (const [name, value] of Object.entries(copyOf(next))) {
      if (!same(value, typed[name])) form[name] = value
    }
  }

  function accept(sent: Fields, reply: Fields): void {
    const typed = copyOf(form)
    const untouched = Object.entries(reply).filter(([name]) => same(typed[name], sent[name]))
    fill(Object.fromEntries(untouched))
    stored.value = reply
  }

  function follow(latest: Fields, unanswered: readonly Fields[]): Theirs {
    const next = copyOf(form)
    const theirs: Theirs = { changed: [], clashing: [] }
    for (const [name, now] of Object.entries(latest)) {
      const [was, mine] = [stored.value[name], next[name]]
      if (same(was, now)) continue
      const own = unanswered.findLast((sent) => isStoredAs(sent[name], now))
      if (!own) theirs.changed.push(name)
      if (same(mine, own ? own[name] : was)) next[name] = now
      else if (!own && !same(mine, now)) {
        next[name] = merged(was, mine, now)
        theirs.clashing.push(name)
      }
    }
    fill(next)
    stored.value = latest
    return theirs
  }

  return { form, stored, accept, follow }
}
