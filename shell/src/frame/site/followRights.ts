import type { FrameState } from '../../loader/isolated/wire/methods.ts'

/**
 * An old front end reads its user's rights once, so only a new start shows a change. That costs
 * nothing until the user has typed there. After that it is their choice, and `tell` says so.
 */
export function followRights(tell: () => void): {
  setState(state: FrameState): void
  activate(active: boolean): void
} {
  let known: string | undefined
  let hasTyped = false
  let isActive = true
  let isOutdated = false
  addEventListener('input', () => (hasTyped = true), { capture: true })

  function act(): void {
    if (!isOutdated || !isActive) return
    isOutdated = false
    if (hasTyped) tell()
    else location.reload()
  }

  return {
    setState({ roles, permissions }) {
      const rights = JSON.stringify([roles, permissions])
      isOutdated ||= (known ?? rights) !== rights
      known = rights
      act()
    },
    activate(active) {
      isActive = active
      act()
    },
  }
}
