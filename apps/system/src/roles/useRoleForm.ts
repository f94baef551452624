import { computed, reactive, watch, type Ref } from 'vue'
import { roles } from '../api/resources.ts'
import type { NodeOption, Role, RoleUpdate } from '../api/types.generated.ts'
import { useLocalText } from '../messages/useLocalText.ts'
import { isDestination, type Choice } from '../options/choices.ts'
import type { Options } from '../options/useOptions.ts'

type Form = Omit<Role, 'enabled' | 'builtIn' | 'assignableRoles' | 'grantableApps'>

interface RoleForm {
  form: Form
  values: Readonly<Ref<Form>>
  /** The pages that the role could open after signing in. */
  landings: Readonly<Ref<Choice[]>>
  write(changes: RoleUpdate): Promise<void>
}

export function useRoleForm(role: Role | undefined, nodes: Options<NodeOption>): RoleForm {
  const text = useLocalText()

  const form = reactive<Form>({
    key: role?.key ?? '',
    name: role?.name ?? '',
    description: role?.description ?? '',
    nodes: role?.nodes ?? [],
    scope: role?.scope ?? 'own',
    departmentIds: role?.departmentIds ?? [],
    landing: role?.landing ?? null,
  })

  const values = computed(() => ({
    ...form,
    key: form.key.trim(),
    nodes: form.nodes.toSorted(),
    departmentIds: form.scope === 'chosen' ? form.departmentIds : [],
  }))

  const landings = computed(() => {
    const granted = new Set(form.nodes)
    return nodes.items
      .filter(isDestination)
      .filter(({ key, everyone }) => role?.builtIn || everyone || granted.has(key))
      .map(({ key, title, path }) => ({ value: key, label: text(title), note: path }))
  })

  watch(
    () => form.nodes,
    () => {
      if (!landings.value.some(({ value }) => value === form.landing)) form.landing = null
    },
  )

  return {
    form,
    values,
    landings,
    write: (changes) => (role ? roles.edit(role, changes) : roles.add(values.value)),
  }
}
