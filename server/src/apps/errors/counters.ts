import { LRUCache } from 'lru-cache'
import { Counter } from 'prom-client'
import type { Counts, ReleaseId } from './queries.ts'

/** A process outlives many releases, and each would keep its two series for good. */
const RELEASES = 500

export interface ReportCounters {
  metrics: Counter[]
  add(release: ReleaseId, counts: Counts): void
}

declare module 'fastify' {
  interface FastifyInstance {
    reportCounters: ReportCounters
  }
}

/** Only a stored release can be reported, so no browser can make up a label. */
export function createReportCounters(): ReportCounters {
  const counter = (name: string, help: string) =>
    new Counter<string>({ name, help, labelNames: ['app', 'version'], registers: [] })
  const opens = counter('portico_app_opens_total', 'Pages and widgets that browsers have opened.')
  const errors = counter('portico_app_errors_total', 'Uncaught errors that browsers have reported.')
  const metrics = [opens, errors]
  const latest = new LRUCache<string, ReleaseId>({
    max: RELEASES,
    noDisposeOnSet: true,
    dispose: (release) => metrics.forEach((metric) => metric.remove(release)),
  })

  return {
    metrics,
    add(release, counts) {
      latest.set(`${release.app} ${release.version}`, release)
      // By 0 too, so that a release with no errors has a rate, and its first error is an increase.
      opens.inc(release, counts.opens)
      errors.inc(release, counts.errors)
    },
  }
}
