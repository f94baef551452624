import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { appOfPath, portalPathOf } from '@portico/shared/contract'
import { sendProblem } from './replies.ts'

/** Takes a service's notice or count, with any token, and prints it where a portal would deliver it. */
export async function printNotice(
  request: IncomingMessage,
  response: ServerResponse,
  app: string,
): Promise<void> {
  // No page of another origin can send this header.
  if (!request.headers.authorization)
    return sendProblem(response, 401, 'Send a token: any will do.')
  const { link, path, to, text, parts } = Object(await json(request).catch(() => undefined))
  const isCount = request.url?.startsWith('/api/counts/')
  const place = portalPathOf(String(isCount ? path : link))
  if (!place || (isCount && appOfPath(place) !== app)) {
    const detail = `${isCount ? 'path' : 'link'}: Give the path of a page, such as /${app}/list.`
    return sendProblem(response, 400, detail)
  }
  const line = isCount
    ? `Count on ${place}: ${JSON.stringify(parts)}`
    : `Notice to ${JSON.stringify(to)}: ${JSON.stringify(text)} with a link to ${place}`
  // Not on standard output, which `--json` keeps for its result.
  console.error(line)
  response.writeHead(204).end()
}
