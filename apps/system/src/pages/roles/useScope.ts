import type { ScopeKind } from '@portico/shared/access'
import { computed, type Ref } from 'vue'
import type { Role } from '../../api/types.generated.ts'

type Scope = Pick<Role, 'scope' | 'departmentIds'>

/**
 * A scope as one value, such as `chosen 2 5`. As two fields, another admin's change of the kind would
 * void the departments that the user has chosen, with nothing left on screen to clash with.
 */
export function joinScope({ scope, departmentIds }: Scope): string {
  return [scope, ...(scope === 'chosen' ? departmentIds.toSorted((a, b) => a - b) : [])].join(' ')
}

export function splitScope(joined: string): Scope {
  const [scope, ...ids] = joined.split(' ')
  return { scope: scope as ScopeKind, departmentIds: ids.map(Number) }
}

/** What the two controls of a scope are bound to. */
export function useScope(form: { scope: string }): { kind: Ref<ScopeKind>; ids: Ref<number[]> } {
  /** A look at another kind does not lose the departments. */
  let kept: number[] = []
  const ids = computed({
    get: () => splitScope(form.scope).departmentIds,
    set: (departmentIds) => (form.scope = joinScope({ scope: 'chosen', departmentIds })),
  })
  const kind = computed({
    get: () => splitScope(form.scope).scope,
    set(scope) {
      if (form.scope.startsWith('chosen')) kept = ids.value
      form.scope = joinScope({ scope, departmentIds: kept })
    },
  })
  return { kind, ids }
}
