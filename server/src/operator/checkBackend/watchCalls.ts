import type { BackendClient, BackendReply, Connector } from '@portico/shared/contract'

/** A call that a connector has made, and that the back end has answered. */
export interface Exchange {
  method: 'GET' | 'POST'
  path: string
  body?: object | undefined
  reply: BackendReply<unknown>
}

/** The same connector, which adds each call that it makes to `exchanges`. */
export function watchCalls(connector: Connector, exchanges: Exchange[]): Connector {
  async function note<Body>(call: Omit<Exchange, 'reply'>, answer: Promise<BackendReply<Body>>) {
    const reply = await answer
    exchanges.push({ ...call, reply })
    return reply
  }
  const watched = (client: BackendClient): BackendClient => ({
    get: (path, headers) => note({ method: 'GET', path }, client.get(path, headers)),
    post: (path, body, headers) =>
      note({ method: 'POST', path, body }, client.post(path, body, headers)),
  })

  return {
    ...connector,
    captcha: async (client) => connector.captcha?.(watched(client)),
    signIn: (client, given) => connector.signIn(watched(client), given),
    read: (client) => connector.read(watched(client)),
    renew: async (client, credential) => connector.renew?.(watched(client), credential),
    signOut: (client, credential) => connector.signOut(watched(client), credential),
  }
}
