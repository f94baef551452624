import type { MouseEvent, ReactNode } from 'react'
import { useView } from './view.ts'

/** A plain `<a>` would load the whole portal again. */
export function Link({ to, children }: { to: string; children: ReactNode }) {
  const view = useView()
  function follow(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return
    event.preventDefault()
    void view.navigate(to)
  }
  return (
    <a href={to} onClick={follow}>
      {children}
    </a>
  )
}
