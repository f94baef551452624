// Fastify with no hook, schema or log. It answers with BODY, or passes the call on to UPSTREAM.
// This is JavaScript because the portal's bundle does not load Node's TypeScript support either.
import replyFrom from '@fastify/reply-from'
import Fastify from 'fastify'

const { BODY = '{}', UPSTREAM } = process.env
const app = Fastify()

if (UPSTREAM) {
  await app.register(replyFrom, { base: UPSTREAM })
  app.get('/*', (request, reply) => reply.from(request.url))
} else {
  const body = JSON.parse(BODY)
  app.get('/*', async () => body)
}

console.log(JSON.stringify({ url: await app.listen({ host: '127.0.0.1', port: 0 }) }))
