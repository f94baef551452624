import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { replyTo, type Replies } from '@portico/shared/gateway'
import type { ViteDevServer } from 'vite'
import { sendProblem } from './replies.ts'

const MOCKS = 'src/mocks.ts'

const loadedTexts = new WeakMap<ViteDevServer, string>()

/** Answers a call from the app's mocks. They keep their state until a change to them is saved. */
export async function answerFromMocks(
  vite: ViteDevServer,
  request: IncomingMessage,
  response: ServerResponse,
  url: string,
): Promise<void> {
  if (!existsSync(join(vite.config.root, MOCKS))) {
    const detail = `No service is behind this app. Add ${MOCKS}, --api or --portal.`
    return sendProblem(response, 502, detail)
  }
  const { pathname, searchParams } = new URL(`http://app${url}`)
  const route = `${request.method} ${pathname}`
  try {
    const replies = await loadMocks(vite)
    if (!replies) throw new Error('It has no default export.')
    const call = { route, params: Object.fromEntries(searchParams), body: await bodyOf(request) }
    const reply = await replyTo(call, replies)
    if (!reply) return sendProblem(response, 404, `${MOCKS} has no reply for ${route}.`)
    const headers = { 'cache-control': 'no-store', ...Object.fromEntries(reply.headers) }
    response.writeHead(reply.status, headers).end(Buffer.from(await reply.arrayBuffer()))
  } catch (error) {
    sendProblem(response, 500, `${MOCKS} failed on ${route}. ${Object(error).message ?? error}`)
  }
}

/** Vite's watcher misses a save that comes just after the file was made, so this compares its text. */
async function loadMocks(vite: ViteDevServer): Promise<Replies | undefined> {
  const text = await readFile(join(vite.config.root, MOCKS), 'utf8')
  const { moduleGraph } = vite.environments.ssr
  const loaded = await moduleGraph.getModuleByUrl(`/${MOCKS}`)
  if (loaded && loadedTexts.get(vite) !== text) moduleGraph.invalidateModule(loaded)
  loadedTexts.set(vite, text)
  return (await vite.ssrLoadModule(`/${MOCKS}`))['default']
}

/** As the page gave it to its API client, which is what the mocks get in a test. */
async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const type = request.headers['content-type'] ?? ''
  const bytes = await buffer(request)
  if (bytes.length === 0) return undefined
  const body = new Response(bytes, { headers: { 'content-type': type } })
  if (type.includes('json')) return body.json()
  return type.startsWith('multipart/') ? body.formData() : body.text()
}
