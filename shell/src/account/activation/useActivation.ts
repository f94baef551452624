import { createApi } from '@portico/shared/host'
import { computed, ref, shallowRef, watch, type Ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { useAction, type Action } from '../signIn/useAction.ts'

const api = createApi({ baseURL: '/api/activation', timeout: 15_000 }, () => undefined)

interface Owner {
  username: string
  name: string
}

interface Activation {
  step: Readonly<Ref<'choose' | 'done' | 'dead'>>
  owner: Readonly<Ref<Owner | undefined>>
  action: Action
  activate(password: string): Promise<void>
}

export function useActivation(token: string): Activation {
  const action = useAction()
  const owner = shallowRef<Owner>()
  const isDone = ref(false)

  const step = computed(() => {
    if (action.refusal?.kind === 'not-found') return 'dead'
    return isDone.value ? 'done' : 'choose'
  })

  async function findOwner(): Promise<void> {
    owner.value = (await api.post<Owner>('/check', { token })).data
  }

  function activate(password: string): Promise<void> {
    return action.run(async () => {
      await findOwner()
      await api.post('', { token, password })
      isDone.value = true
    })
  }

  // The server words the reason.
  watch(useI18n().locale, () => step.value === 'dead' && action.run(findOwner), { flush: 'post' })

  void action.run(findOwner)
  return { step, owner, action, activate }
}
