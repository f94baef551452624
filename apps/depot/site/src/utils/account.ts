import { reactive } from 'vue'
import request from '@/utils/request'

interface Info {
  user: { nickName: string }
  roles: string[]
  permissions: string[]
}

export const account = reactive({ name: '', roles: [] as string[], codes: [] as string[] })

/** Once for each start, so a change of rights shows only after the next. */
export async function readAccount(): Promise<void> {
  if (account.name) return
  const { user, roles, permissions } = await request<Info>({ url: '/getInfo' })
  Object.assign(account, { name: user.nickName, roles, codes: permissions })
}
