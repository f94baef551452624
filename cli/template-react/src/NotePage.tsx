import type { ApiError } from '@portico/shared/core'
import { useState, useTransition } from 'react'
import { useGet, type Note } from './api.ts'
import app from './app.ts'
import { useCan } from './permissions.ts'
import { useTab } from './view.ts'

/** `id` comes from the page's path. */
export default function NotePage({ id }: { id: string }) {
  const { data, error } = useGet<Note>(`/notes/${encodeURIComponent(id)}`)

  return (
    <section className="card" aria-busy={!data && !error}>
      {error && <p role="alert">{error.message}</p>}
      {data && <NoteForm loaded={data} />}
    </section>
  )
}

function NoteForm({ loaded }: { loaded: Note }) {
  const [saved, setSaved] = useState(loaded)
  const [text, setText] = useState(loaded.text)
  const [problem, setProblem] = useState<string>()
  const [saving, startSaving] = useTransition()
  const mayEdit = useCan('my-app:note:edit')
  const unsaved = text !== saved.text
  useTab({ title: saved.title, unsaved })

  async function save(): Promise<void> {
    setProblem(undefined)
    await app.api.patch<Note>(`/notes/${saved.id}`, { text, version: saved.version }).then(
      ({ data }) => setSaved(data),
      (error: ApiError) => setProblem(error.fields['text'] ?? error.message),
    )
  }

  return (
    <>
      <h1>{saved.title}</h1>
      <textarea
        aria-label="Text"
        rows={6}
        value={text}
        readOnly={!mayEdit}
        onChange={(event) => setText(event.target.value)}
      />
      {problem && <p role="alert">{problem}</p>}
      {mayEdit && (
        <button disabled={saving || !unsaved} onClick={() => startSaving(save)}>
          Save
        </button>
      )}
    </>
  )
}
