import { useGet, type Notes } from './api.ts'
import { Link } from './Link.tsx'
import { Can } from './permissions.ts'
import { useViewState } from './view.ts'

export default function NoteList() {
  const { user } = useViewState()
  const { data, error } = useGet<Notes>('/notes')

  return (
    <section className="card">
      <h1>Notes</h1>
      <p>Hello, {user?.name}.</p>
      {error && <p role="alert">{error.message}</p>}
      <ul>
        {data?.items.map(({ id, title }) => (
          <li key={id}>
            <Can permission="my-app:note:view" fallback={title}>
              <Link to={`/my-app/notes/${id}`}>{title}</Link>
            </Can>
          </li>
        ))}
      </ul>
    </section>
  )
}
