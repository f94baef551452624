import { Counter } from 'prom-client'

export type ReportCounters = Record<'opens' | 'errors', Counter<'app' | 'version'>>

declare module 'fastify' {
  interface FastifyInstance {
    reportCounters: ReportCounters
  }
}

/** Only a stored release can be reported, so no browser can make up a label. */
export function createReportCounters(): ReportCounters {
  const counter = (name: string, help: string) =>
    new Counter({ name, help, labelNames: ['app', 'version'], registers: [] })
  return {
    opens: counter('portico_app_opens_total', 'Pages and widgets that browsers have opened.'),
    errors: counter('portico_app_errors_total', 'Uncaught errors that browsers have reported.'),
  }
}
