import { request } from 'undici'

interface Options {
  cookie: string
  /** Sent as a `PATCH`. */
  change?: object | undefined
}

/** The body of a reply. Anything but 200 ends the benchmark, as a refusal would look fast. */
export async function call(url: string, { cookie, change }: Options): Promise<string> {
  const { statusCode, body } = await request(url, {
    headers: { cookie, ...(change && { 'content-type': 'application/json' }) },
    ...(change && { method: 'PATCH', body: JSON.stringify(change) }),
  })
  const text = await body.text()
  if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}: ${text}`)
  return text
}
