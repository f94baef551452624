import { ApiError, useLoad, usePage, type Page } from '@portico/shared'
import { computed, onScopeDispose, reactive, ref, shallowReactive, watch } from 'vue'
import { createDraft, type Theirs } from './createDraft.ts'
import { createWriter, type Known } from './createWriter.ts'
import type { Editor, EditorOptions, EditorState } from './Editor.ts'
import { changesOf, copyOf, pickFields, same, type Fields } from './values.ts'

type Options = EditorOptions<Fields, string, Fields, Fields>

const NOBODY: Theirs = { changed: [], clashing: [] }

/** Reads a record, keeps a form in step with it, and saves it. `EditorForm` shows the result. */
export function useEditor<
  Item extends object,
  Field extends keyof Item = never,
  Form extends object = Pick<Item, Field>,
  Values extends object = Form,
>(options: EditorOptions<Item, Field, Form, Values>): Editor<Item, Form, Values>
export function useEditor(options: Options): Editor {
  const { resource, title, writable: mayWrite = () => true } = options
  const { formOf, valuesOf } = conversionsOf(options)
  const page = usePage()
  const known = shallowReactive<Known>({ id: options.id, item: undefined, written: false })
  const draft = createDraft(formOf())
  const writer = createWriter({ resource, draft, known, formOf, valuesOf })

  const values = computed(() => valuesOf(copyOf(draft.form)))
  const changes = computed(() => changesOf(valuesOf(draft.stored.value), values.value))
  const unsaved = computed(() => Object.keys(changes.value).length > 0)
  const theirs = ref(NOBODY)
  const clashing = computed(() =>
    theirs.value.clashing.filter((name) => !same(draft.form[name], draft.stored.value[name])),
  )
  const [gone, stopped, behind] = [ref(false), ref(false), ref(false)]
  /** The save that is under way, or else the last one. */
  let lastSave = { ended: true }

  const { error, loading, reload } = useLoad(async (signal) => {
    // A reading that overlaps a save may be older than its reply.
    const before = lastSave
    if (known.id === undefined || !before.ended) return
    const latest = await resource.read(known.id, signal).catch((cause: unknown) => {
      if (known.item && isOutOfReach(cause)) gone.value = true
      throw cause
    })
    if (signal.aborted || before !== lastSave) return
    gone.value = false
    const wasUnsaved = unsaved.value
    const found = writer.follow(latest)
    if (wasUnsaved && found.changed.length > 0) note(found, false)
  })

  function note({ changed, clashing }: Theirs, isStop: boolean): void {
    theirs.value = {
      changed: [...new Set([...theirs.value.changed, ...changed])],
      clashing: [...new Set([...theirs.value.clashing, ...clashing])],
    }
    if (isStop || clashing.length > 0) stopped.value = isStop
  }

  async function save(): Promise<boolean> {
    // A clash that a reading found may be off the screen, or as new as this click.
    if (clashing.value.length > 0 && !stopped.value) {
      stopped.value = true
      return false
    }
    lastSave = { ended: false }
    const wasWritten = known.written
    try {
      const found = await writer.write().finally(() => (lastSave.ended = true))
      if (found) note(found, true)
      else [theirs.value, stopped.value, behind.value] = [NOBODY, false, unsaved.value]
      return !found && !unsaved.value
    } catch (cause) {
      // The add that went before a refused edit stands.
      if (known.written && !wasWritten) behind.value = true
      if (isOutOfReach(cause)) await reload()
      throw cause
    }
  }

  onReturn(page, () => loading.value || reload())
  // At once, so that the editor's own write is still under way, and causes no reading.
  watch(resource.writes, () => page.active.value && reload(), { flush: 'sync' })

  watch(unsaved, (isUnsaved) => (page.unsaved.value = isUnsaved), { flush: 'sync' })
  if (title) {
    watch(
      () => known.item && title(known.item),
      (text) => (page.title.value = text),
    )
  }
  onScopeDispose(() => (page.unsaved.value = false))

  const state: EditorState = reactive({
    form: draft.form,
    stored: draft.stored,
    item: computed(() => known.item),
    ready: computed(() => options.id === undefined || known.item !== undefined),
    writable: computed(() => {
      // An add that was answered with no record leaves nothing to edit.
      if (known.id === undefined) return !(known.written && unsaved.value)
      return known.item !== undefined && !gone.value && mayWrite(known.item)
    }),
    theirs: computed(() => theirs.value.changed),
    behind: computed(() => behind.value && unsaved.value),
    ...{ values, changes, unsaved, error, gone, clashing, stopped, save, reload },
  })
  return state
}

function conversionsOf(options: Options) {
  if ('blank' in options) {
    const { blank } = options
    return {
      formOf: (item?: Fields) => copyOf(item ? pickFields(item, blank) : blank),
      valuesOf: (form: Fields) => form,
    }
  }
  const { formOf, valuesOf = (form: Fields) => form } = options
  return { formOf: (item?: Fields) => copyOf(formOf(item)), valuesOf }
}

function isOutOfReach(error: unknown): boolean {
  return error instanceof ApiError && (error.kind === 'not-found' || error.kind === 'forbidden')
}

/** Calls `listener` when the user comes back to the page, from another tab or window. */
function onReturn({ active }: Page, listener: () => unknown): void {
  const check = (): unknown => active.value && !document.hidden && listener()
  watch(active, check)
  addEventListener('focus', check)
  document.addEventListener('visibilitychange', check)
  onScopeDispose(() => {
    removeEventListener('focus', check)
    document.removeEventListener('visibilitychange', check)
  })
}
