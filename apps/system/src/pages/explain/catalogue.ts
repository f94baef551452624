import { inject, provide, type InjectionKey } from 'vue'
import type { ComposerTranslation } from 'vue-i18n'
import type { NodeOption, RoleOption, Scope } from '../../api/types.generated.ts'
import { useBackend, type Backend } from '../../kit/options/useBackend.ts'
import { useNodeNames } from '../../kit/options/useNodeNames.ts'
import { useOptions, type Options } from '../../kit/options/useOptions.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'

const MAX_NAMED = 8

/** What turns the keys and ids of an answer into words. */
interface Catalogue {
  roles: Options<RoleOption>
  nodes: Options<NodeOption>
  backend: Backend
  nodeName(key: string): string
  scopeText(scope: Scope): string
}

const catalogueKey: InjectionKey<Catalogue> = Symbol('catalogue')

export function provideCatalogue(t: ComposerTranslation): void {
  const nodes = useOptions('nodes')
  const departments = useOptions('departments')

  /** Departments outside the reader's own scope are only counted. */
  function scopeText({ all, own, departmentIds }: Scope): string {
    if (all) return t('roles.scopes.all')
    const ids = new Set(departmentIds)
    const named = departments.items.filter(({ id }) => ids.has(id)).slice(0, MAX_NAMED)
    const parts = [
      ...(own ? [t('roles.scopes.own')] : []),
      ...named.map(({ name }) => name),
      ...(ids.size > named.length ? [t('explain.otherDepartments', ids.size - named.length)] : []),
    ]
    return parts.join(t('comma')) || t('explain.noRows')
  }

  const roles = useRoleOptions()
  const backend = useBackend()
  provide(catalogueKey, { roles, nodes, backend, nodeName: useNodeNames(nodes), scopeText })
}

export function useCatalogue(): Catalogue {
  const catalogue = inject(catalogueKey)
  if (!catalogue) throw new Error('Call useCatalogue() inside the Explain page.')
  return catalogue
}
