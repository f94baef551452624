import type { AxiosInstance } from 'axios'
import { reactive, shallowRef, toRef } from 'vue'
import type { Permissions } from '../permissions/index.ts'

interface Profile {
  userId: number | string
  avatar: string | null
}

/** What pages read of RuoYi's user store. */
export function createUser({ user, roles, permissions }: Permissions, api: () => AxiosInstance) {
  const profile = shallowRef<Profile>()
  let asked = false

  /** The portal does not pass these on, so the first to read one has them fetched. */
  function readProfile(): Profile | undefined {
    if (!asked) {
      asked = true
      api()
        .get('/getInfo')
        .then(({ data }) => (profile.value = data.user), console.error)
    }
    return profile.value
  }

  function avatarOf(path: Profile['avatar'] | undefined): string {
    return path?.startsWith('/') ? api().defaults.baseURL + path : (path ?? '')
  }

  const chosen = shallowRef<string>()
  return reactive({
    name: toRef(() => user.value?.username ?? ''),
    nickName: toRef(() => user.value?.name ?? ''),
    roles,
    permissions,
    id: toRef(() => readProfile()?.userId ?? ''),
    get avatar() {
      return chosen.value ?? avatarOf(readProfile()?.avatar)
    },
    set avatar(url) {
      chosen.value = url
    },
  })
}
