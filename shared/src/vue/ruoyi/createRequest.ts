import axios, {
  type AxiosInstance,
  type AxiosResponse,
  type InternalAxiosRequestConfig,
} from 'axios'
import { ElMessage, ElNotification } from 'element-plus'
import type { ApiError } from '../../core/api/ApiError.ts'
import { flatten } from './flatten.ts'
import { words } from './words.ts'

/** What a page puts among the headers to instruct the helper. */
const INSTRUCTIONS = ['isToken', 'repeatSubmit', 'interval']

const REPEAT_MS = 1000

/**
 * RuoYi's request helper: an axios instance that resolves to the whole body, and tells the user of a
 * failure. It calls by way of the app's own client, and so waits out an ended session as that does.
 */
export function createRequest(api: () => AxiosInstance): AxiosInstance {
  let last = { write: '', at: 0 }

  function refuseRepeat({ method = '', url, data, headers }: InternalAxiosRequestConfig): void {
    if (!/^p(ost|ut)$/.test(method) || headers['repeatSubmit'] === false) return
    // Two different files would look alike.
    if (data instanceof FormData || data instanceof Blob) return
    const [write, at] = [JSON.stringify([url, data]), Date.now()]
    const isRepeat =
      write === last.write && at - last.at < (Number(headers['interval']) || REPEAT_MS)
    if (isRepeat) throw new Error(words().repeated)
    last = { write, at }
  }

  const request = axios.create({
    headers: { 'content-type': 'application/json' },
    paramsSerializer: (params) => String(new URLSearchParams(flatten(params))),
    adapter: ({ adapter, transformRequest, transitional, timeout, ...config }) =>
      api()
        .request({ ...config, timeout: timeout || undefined })
        .catch(tellFailure),
  })
  request.interceptors.request.use((config) => {
    refuseRepeat(config)
    config.headers.delete(INSTRUCTIONS)
    return config
  })
  request.interceptors.response.use(bodyOf)
  return request
}

function tellFailure(error: ApiError): never {
  if (!error.reported && error.kind !== 'cancelled') ElMessage.error(error.message)
  error.reported = true
  throw error
}

/** The real status is the body's `code`, where 601 is a warning. A file has none. */
function bodyOf({ data }: AxiosResponse) {
  const code = data?.code || 200
  if (code === 200) return data
  const message: string = data.msg || words().failed
  if (code === 500 || code === 601) {
    ElMessage({ message, type: code === 500 ? 'error' : 'warning' })
  } else ElNotification.error({ title: message })
  throw new Error(message)
}
