import { say } from '@portico/shared/access'
import type { Messages } from '../http/wording.ts'

export const messages = {
  notPlain: say(
    'The gateway takes only plain paths, with no “..” or hidden slashes.',
    '网关只接受普通路径，不能包含“..”或隐藏的斜杠。',
  ),
  notAllowed: (method: string, path: string, app: string) =>
    say(
      `None of your permissions allows ${method} ${path} in the app ${app}.`,
      `你无权在应用 ${app} 中调用 ${method} ${path}。`,
    ),
  noAddress: (app: string) =>
    say(`The app ${app} has no API address.`, `应用 ${app} 没有 API 地址。`),
  originNotAllowed: (app: string) =>
    say(
      `The API address of the app ${app} is not in PORTICO_APP_ORIGINS.`,
      `应用 ${app} 的 API 地址不在 PORTICO_APP_ORIGINS 中。`,
    ),
  slow: (app: string) =>
    say(`The service of the app ${app} took too long to answer.`, `应用 ${app} 的服务响应超时。`),
  unreachable: (app: string) =>
    say(`The service of the app ${app} cannot be reached.`, `无法连接应用 ${app} 的服务。`),
  broken: (app: string) =>
    say(
      `The service of the app ${app} sent a broken reply.`,
      `应用 ${app} 的服务返回了损坏的响应。`,
    ),
} satisfies Messages
