import type { AxiosInstance, AxiosRequestConfig } from 'axios'
import { ElLoading, ElMessage } from 'element-plus'
import { flatten } from './flatten.ts'
import { words } from './words.ts'

type Download = (
  url: string,
  params: object | undefined,
  filename: string,
  config?: AxiosRequestConfig,
) => Promise<void>

/** Long enough for a browser that first asks where to save. */
const KEEP_FILE_MS = 60_000

/** Posts a form, and saves the reply. Pages do not wait for it, so it never rejects. */
export function createDownload(request: AxiosInstance): Download {
  return async (url, params, filename, config) => {
    const loading = ElLoading.service({ text: words().downloading })
    try {
      const file = await request.post<unknown, Blob>(url, params, {
        transformRequest: (fields) => String(new URLSearchParams(flatten(fields))),
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        responseType: 'blob',
        ...config,
      })
      if (!file.type.startsWith('application/json')) return save(file, filename)
      ElMessage.error(JSON.parse(await file.text()).msg || words().failed)
    } catch (error) {
      console.error(error)
    } finally {
      loading.close()
    }
  }
}

function save(file: Blob, download: string): void {
  // With the reply's own type, a browser may add an extension to the name.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS)
}
