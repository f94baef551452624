import { FROM_ROOT, splitSelectors } from '@portico/shared/owners'

export interface ScopedSelector {
  selector: string
  /** Set when it selects the root itself: what selects the app's popups in its stead. */
  popups?: string
}

/**
 * Rewrites a list of selectors for use in an app's `@scope`, whose roots are its container and the
 * real body. The container plays `html` and `body`, and the real body is never styled.
 */
export function scopeSelector(list: string): ScopedSelector {
  const popups: string[] = []
  const selectors = splitSelectors(list).map((selector) => {
    const root = FROM_ROOT.exec(selector)?.[0]
    if (!root) return selector
    const scope = `:where(:scope):is(${root}, ${root} *)`
    const rest = selector.slice(root.length)
    if (/^[\s>]/.test(rest)) return scope + rest
    if (!rest) popups.push(`:where(${scope}:is(body) > *)`)
    return `${scope}:where(:not(body))${rest}`
  })
  return { selector: selectors.join(', '), popups: popups.join(', ') || undefined }
}
