import { isInUse } from '../loader/isolated/wire/isInUse.ts'

/** Gives the function that tells whether the focus has left this frame from a field in use. */
export function watchField(): () => boolean {
  let field: EventTarget | undefined

  /** A field that the user has left for a blank spot is no longer theirs. */
  function forget(): void {
    if (document.hasFocus() && document.activeElement === document.body) field = undefined
  }

  addEventListener('focusin', (event) => ([field] = event.composedPath()), true)
  addEventListener('focusout', () => setTimeout(forget), true)
  return () => !document.hasFocus() && isInUse(field)
}
