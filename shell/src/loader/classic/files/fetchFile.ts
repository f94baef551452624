import { LoadError } from '../../release/failure.ts'
import { withAbsoluteUrls } from './withAbsoluteUrls.ts'

type Fetch = (url: string, init?: RequestInit) => Promise<Response>

/** Fetches a file of a classic app, or throws the cause. A stylesheet comes ready to be inlined. */
export async function fetchFile(url: string, init?: RequestInit): Promise<Response> {
  const lost = (): never => {
    throw new LoadError({ kind: 'network' }, `${url} could not be loaded.`)
  }
  const response = await fetch(url, init).catch(lost)
  const { ok, status, headers, type } = response
  if (!ok) throw new LoadError({ kind: 'status', status }, `${url} answered ${status}.`)
  // qiankun would evaluate it, where the browser refuses to load it as a script.
  if (headers.get('content-security-policy')?.includes("script-src 'none'") && type === 'basic') {
    throw new Error(`${url} comes from a service, whose replies never run as code.`)
  }
  const text = await response.text().catch(lost)
  const content = isType(response, 'text/css') ? withAbsoluteUrls(text, response.url) : text
  return new Response(content, { headers })
}

/** What qiankun fetches with while it loads `entry`. It asks for each script twice. */
export function filesOf(entry: string, html: string, signal?: AbortSignal): Fetch {
  const files = new Map([[entry, Promise.resolve(new Response(html))]])

  async function read(url: string, init?: RequestInit): Promise<Response> {
    try {
      const response = await fetchFile(url, { ...init, signal })
      if (!isType(response, 'text/html')) return response
      throw new Error(`${url} is a web page, not a script or style. Check the app's public path.`)
    } catch (error) {
      if (new URL(url).origin === new URL(entry).origin) throw error
      // The app may well run without a third party's font or visitor counter.
      console.error(error)
      return new Response('')
    }
  }

  return async (url, init) => {
    const file = files.get(url) ?? read(url, init)
    files.set(url, file)
    return (await file).clone()
  }
}

function isType({ headers }: Response, type: string): boolean {
  return headers.get('content-type')?.startsWith(type) ?? false
}
