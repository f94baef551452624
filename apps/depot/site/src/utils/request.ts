import axios, { type AxiosRequestConfig } from 'axios'
import { ElMessage } from 'element-plus'

export function getToken(): string | undefined {
  return /(?:^|; )Admin-Token=([^;]+)/.exec(document.cookie)?.[1]
}

/** Gives the whole reply. A refusal is in its `code`, and an expiry leaves for the sign-in page. */
export default async function request<Reply>(config: AxiosRequestConfig): Promise<Reply> {
  const headers = { authorization: `Bearer ${getToken()}` }
  const { data } = await axios({ baseURL: '/prod-api', headers, ...config })
  if (data instanceof Blob || data.code === 200) return data
  if (data.code === 401) location.assign('/login')
  else ElMessage.error(data.msg)
  throw new Error(data.msg)
}

export async function download(url: string, params: object, name: string): Promise<void> {
  const data = new URLSearchParams({ ...params })
  const file = await request<Blob>({ url, method: 'post', data, responseType: 'blob' })
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  URL.revokeObjectURL(href)
}
