import { useEditor, type Editor } from '@portico/shared/ui'
import { computed, type Ref } from 'vue'
import type { NodeOption, Role } from '../../api/types.generated.ts'
import { useAskFirst } from '../../kit/consequences/useAskFirst.ts'
import { editable } from '../../kit/editor/editable.ts'
import { isDestination, type Choice } from '../../kit/options/choices.ts'
import type { Options } from '../../kit/options/useOptions.ts'
import { useLocalText } from '../../locales/useLocalText.ts'
import { joinScope, splitScope } from './useScope.ts'

type Values = Omit<Role, 'enabled' | 'builtIn' | 'version'>
type Form = Omit<Values, 'scope' | 'departmentIds'> & { scope: string }

interface RoleForm {
  editor: Editor<Role, Form, Values>
  /** The pages that the role could open after signing in. */
  landings: Readonly<Ref<Choice[]>>
  /** Call it when the user has changed the grants. */
  dropLostLanding(): void
}

/** Edits `role`, or a new one, which may begin as a copy of `original`. */
export function useRoleForm(
  role: Role | undefined,
  original: Role | undefined,
  nodes: Options<NodeOption>,
): RoleForm {
  const text = useLocalText()
  const roles = editable<Role>('/roles', 'key')
  const { add } = original ? editable<Role>(`/roles/${original.key}/copy`, 'key') : roles

  const ask = useAskFirst()

  /** Asks about the settings that the summary above Save leaves out. */
  async function edit(id: string | number, changes: Partial<Role>): Promise<Role> {
    const { secondFactor, assignableRoles, grantableApps } = changes
    const values = { secondFactor, assignableRoles, grantableApps }
    if (Object.values(values).some(Boolean))
      await ask('save', form.name, { act: 'role.edit', id: String(id), values })
    return roles.edit(id, changes)
  }

  const editor: RoleForm['editor'] = useEditor({
    resource: { ...roles, add, edit },
    id: role?.key,
    formOf(stored): Form {
      const start = stored ?? original
      return {
        key: stored?.key ?? '',
        name: stored?.name ?? '',
        description: start?.description ?? '',
        nodes: start?.nodes ?? [],
        scope: start ? joinScope(start) : 'own',
        landing: start?.landing ?? null,
        secondFactor: start?.secondFactor ?? false,
        assignableRoles: start?.assignableRoles ?? [],
        grantableApps: start?.grantableApps ?? [],
      }
    },
    valuesOf: (form): Values => ({
      ...form,
      key: form.key.trim(),
      nodes: form.nodes.toSorted(),
      ...splitScope(form.scope),
    }),
  })
  const { form } = editor

  const landings = computed(() => {
    const granted = new Set(form.nodes)
    return nodes.items
      .filter(isDestination)
      .filter(({ key, everyone }) => role?.builtIn || everyone || granted.has(key))
      .map(({ key, title, path }) => ({ value: key, label: text(title), note: path }))
  })

  function dropLostLanding(): void {
    if (!landings.value.some(({ value }) => value === form.landing)) form.landing = null
  }

  return { editor, landings, dropLostLanding }
}
