import { AxiosError, type AxiosAdapter, type InternalAxiosRequestConfig } from 'axios'
import { replyTo, type Call, type Replies } from '../../gateway/mocks.ts'

/** An axios adapter that answers from `replies`, and adds each call to `calls`. */
export function answerWith(replies: Replies, calls: Call[]): AxiosAdapter {
  return async (config) => {
    const call = callOf(config)
    calls.push(call)
    const sent =
      (await replyTo(call, replies)) ??
      Response.json({ detail: `The test has no reply for ${call.route}.` }, { status: 404 })
    const { status, statusText } = sent
    const headers: Record<string, string> = {}
    sent.headers.forEach((value, name) => (headers[name] = value))
    const data = await (config.responseType === 'blob' ? sent.blob() : sent.text())
    const response = { config, status, statusText, headers, data }
    if (sent.ok) return response
    throw new AxiosError(`Status ${status}`, undefined, config, undefined, response)
  }
}

function callOf({
  method = '',
  url = '',
  params,
  data,
  headers,
}: InternalAxiosRequestConfig): Call {
  const [path, query] = url.split('?')
  const inUrl: Call['params'] = {}
  new URLSearchParams(query).forEach((value, name) => (inUrl[name] = value))
  const isJson = typeof data === 'string' && String(headers.getContentType()).includes('json')
  return {
    route: `${method.toUpperCase()} ${path}`,
    params: { ...inUrl, ...params },
    body: isJson ? JSON.parse(data) : data,
  }
}
