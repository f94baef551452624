import { ApiError, createApi } from '@portico/shared/host'
import { ref, shallowRef, type Ref } from 'vue'

const api = createApi({ baseURL: '/api/activation', timeout: 15_000 }, () => undefined)

interface Owner {
  username: string
  name: string
}

interface Activation {
  step: Ref<'choose' | 'done' | 'dead'>
  owner: Ref<Owner | undefined>
  busy: Ref<boolean>
  failure: Ref<ApiError | undefined>
  activate(password: string): Promise<void>
}

export function useActivation(token: string): Activation {
  const step: Activation['step'] = ref('choose')
  const owner = shallowRef<Owner>()
  const busy = ref(false)
  const failure = shallowRef<ApiError>()

  async function call(work: () => Promise<void>): Promise<void> {
    if (busy.value) return
    busy.value = true
    failure.value = undefined
    try {
      owner.value ??= (await api.post<Owner>('/check', { token })).data
      await work()
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      if (error.kind === 'not-found' || error.fields['token']) step.value = 'dead'
      else failure.value = error
    } finally {
      busy.value = false
    }
  }

  function activate(password: string): Promise<void> {
    return call(async () => {
      await api.post('', { token, password })
      step.value = 'done'
    })
  }

  void call(async () => {})
  return { step, owner, busy, failure, activate }
}
