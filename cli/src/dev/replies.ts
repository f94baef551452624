import { STATUS_CODES, type ServerResponse } from 'node:http'

export function send(response: ServerResponse, type: string, body: string, status = 200): void {
  if (response.headersSent) return void response.destroy()
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body)
}

export function sendJson(response: ServerResponse, body: object): void {
  send(response, 'application/json', JSON.stringify(body))
}

export function sendProblem(response: ServerResponse, status: number, detail: string): void {
  const problem = { title: STATUS_CODES[status], status, detail }
  send(response, 'application/problem+json', JSON.stringify(problem), status)
}
