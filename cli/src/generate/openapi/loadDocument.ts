import { readFile } from 'node:fs/promises'
import { decodeConfig } from '../../config/decodeConfig.ts'
import { parseConfig } from '../../config/parseConfig.ts'
import { explainUnreached } from '../../portal/callPortal.ts'
import { followProxy } from '../../portal/followProxy.ts'
import { objectOf, type Json } from './schemas.ts'

const TIMEOUT_MS = 30_000

/** Reads an OpenAPI 3 or Swagger 2 document, in JSON or YAML, from a file or a URL. */
export async function loadDocument(from: string): Promise<Json> {
  const bytes = await (/^https?:\/\//i.test(from) ? download(from) : read(from))
  const text = decodeConfig(from, bytes)
  if (text.trimStart().startsWith('<')) {
    throw new Error(`${from} is a web page. Name the document itself, such as /v3/api-docs.`)
  }
  const document = /\b(openapi|swagger)["']?\s*:/.test(text) ? objectOf(parse(from, text)) : {}
  if (!(document['openapi'] ?? document['swagger']) || !document['paths']) {
    throw new Error(`${from} is not an OpenAPI document, which has "openapi" and "paths".`)
  }
  return document
}

function parse(from: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    // This parser is far slower, but reads both and names the line of a mistake.
    return parseConfig(from, text)
  }
}

function read(file: string): Promise<Buffer> {
  return readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const reason = { ENOENT: 'There is no such file', EISDIR: 'It is a folder' }[cause.code ?? '']
    throw new Error(`Cannot read ${file}. ${reason ?? cause.message}.`, { cause })
  })
}

async function download(url: string): Promise<Buffer> {
  await followProxy()
  const unreachable = (cause: Error): never => {
    throw new Error(`${url} cannot be reached: ${explainUnreached(cause)}`, { cause })
  }
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(unreachable)
  if (response.ok) return Buffer.from(await response.arrayBuffer().catch(unreachable))
  const hint = [401, 403].includes(response.status) ? ' Save it as a file, and name that.' : ''
  throw new Error(`${url} answered ${response.status}.${hint}`)
}
