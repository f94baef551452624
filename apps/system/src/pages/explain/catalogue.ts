import { computed, inject, provide, type InjectionKey, type Ref } from 'vue'
import type { ComposerTranslation } from 'vue-i18n'
import type { NodeOption, RoleOption, Scope } from '../../api/types.generated.ts'
import { departmentChoices } from '../../kit/options/choices.ts'
import { useBackend, type Backend } from '../../kit/options/useBackend.ts'
import { useDepartmentName, type DepartmentName } from '../../kit/options/useDepartmentName.ts'
import { useNodeNames } from '../../kit/options/useNodeNames.ts'
import { useOptions, type Options } from '../../kit/options/useOptions.ts'
import { useRoleOptions } from '../../kit/options/useRoleOptions.ts'
import { subjectsOf, type Subject } from './subjects.ts'

const MAX_NAMED = 8

/** What turns the keys and ids of an answer into words. */
interface Catalogue {
  roles: Options<RoleOption>
  nodes: Options<NodeOption>
  codes: Readonly<Ref<Subject[]>>
  backend: Backend
  departmentName: DepartmentName
  nodeName(key: string): string
  scopeText(scope: Scope): string
}

const catalogueKey: InjectionKey<Catalogue> = Symbol('catalogue')

export function provideCatalogue(t: ComposerTranslation): void {
  const nodes = useOptions('nodes')
  const departments = useOptions('departments')
  const places = computed(() => departmentChoices(departments.items))

  /** Departments outside the reader's own scope are only counted. */
  function scopeText({ all, own, departmentIds }: Scope): string {
    if (all) return t('roles.scopes.all')
    const ids = new Set<unknown>(departmentIds)
    const named = places.value.filter(({ value }) => ids.has(value)).slice(0, MAX_NAMED)
    const parts = [
      ...(own ? [t('roles.scopes.own')] : []),
      ...named.map(({ label, fullLabel }) => fullLabel ?? label),
      ...(ids.size > named.length ? [t('explain.otherDepartments', ids.size - named.length)] : []),
    ]
    return parts.join(t('comma')) || t('explain.noRows')
  }

  const roles = useRoleOptions()
  const backend = useBackend()
  const departmentName = useDepartmentName(departments)
  const nodeName = useNodeNames(nodes)
  const codes = computed(() => subjectsOf(nodes.items, nodeName, ({ code }) => code))
  provide(catalogueKey, { roles, nodes, codes, backend, departmentName, nodeName, scopeText })
}

export function useCatalogue(): Catalogue {
  const catalogue = inject(catalogueKey)
  if (!catalogue) throw new Error('Call useCatalogue() inside the Explain page.')
  return catalogue
}
