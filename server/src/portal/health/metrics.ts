import type { FastifyInstance, FastifyRequest } from 'fastify'
import ipaddr from 'ipaddr.js'
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { createReportCounters } from '../../apps/errors/counters.ts'

const INSIDE = ['loopback', 'private', 'uniqueLocal', 'carrierGradeNat']

let ofProcess: Registry | undefined

/** Counts requests, and serves the counts at `/metrics` in Prometheus's format. */
export function serveMetrics(app: FastifyInstance): void {
  const registry = new Registry()
  const requests = new Histogram({
    name: 'portico_request_duration_seconds',
    help: 'The time to answer a request, by the pattern of its route.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [registry],
  })

  app.decorate('reportCounters', createReportCounters())
  for (const counter of app.reportCounters.metrics) registry.registerMetric(counter)

  function gauge(name: string, help: string, read: () => number): void {
    const metric: Gauge = new Gauge({
      name,
      help,
      registers: [],
      collect: () => metric.set(read()),
    })
    registry.registerMetric(metric)
  }
  gauge('portico_revision', 'The revision of access.', () => app.services.access.current().revision)
  gauge('portico_event_streams', 'Open pages.', () => app.services.streams.count())
  gauge('portico_database_up', '1 while the database answers.', () =>
    Number(app.services.follower.isInTouch),
  )

  app.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const route = routeOptions.url ?? 'none'
    // An event stream lasts as long as its page.
    if (route === '/api/events' && statusCode === 200) return done()
    requests.observe({ method, route, status: statusCode }, elapsedTime / 1000)
    done()
  })

  const open = { config: { permission: 'open' }, schema: { hide: true } } as const
  app.get('/metrics', open, async (request, reply) => {
    if (!isFromInside(request)) return reply.callNotFound()
    // These start observers that never stop, so only a portal that is scraped has them.
    if (!ofProcess) collectDefaultMetrics({ register: (ofProcess = new Registry()) })
    return reply
      .type(registry.contentType)
      .send(await Registry.merge([registry, ofProcess]).metrics())
  })
}

/** Straight from a private address. What a proxy forwards may come from anywhere. */
function isFromInside({ headers, socket }: FastifyRequest): boolean {
  if (headers['x-forwarded-for'] || headers['x-real-ip'] || headers.forwarded) return false
  return !!socket.remoteAddress && INSIDE.includes(ipaddr.process(socket.remoteAddress).range())
}
