import { useGet, type Notes } from './api.ts'
import { Link } from './Link.tsx'

export default function NoteCount() {
  const { data, error } = useGet<Notes>('/notes')
  if (error) return <p role="alert">{error.message}</p>
  return data && <Link to="/my-app/notes">Notes so far: {data.total}</Link>
}
