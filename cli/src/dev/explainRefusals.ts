import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { sendProblem } from './replies.ts'
import type { Warn } from './warnings.ts'

const MAX_REPORT_BYTES = 64 * 1024

const OWN_ORIGIN =
  'Or have an admin isolate the app: on its own origin this is allowed. `portico dev --isolated` runs it that way.'

/** By the start of a directive's name: the use of another host, and the setting that allows it. */
const USES: [RegExp, string, string][] = [
  [/^(img|media)-/, 'an image or media file from', 'PORTICO_MEDIA_ORIGINS'],
  [/^(font|style)-/, 'a font or stylesheet from', 'PORTICO_MEDIA_ORIGINS'],
  [/^connect-/, 'a call to', 'PORTICO_CONNECT_ORIGINS'],
  [/^form-/, 'a form that is sent to', 'PORTICO_CONNECT_ORIGINS'],
  [/^frame-src/, 'a frame of', 'PORTICO_FRAME_ORIGINS'],
]

/** What was refused, and the way out. */
function describe(directive: string, blocked: string): [string, string] {
  const origin = /^(?:http|ws)s?:\/\/[^/]+/.exec(blocked)?.[0].replace(/^ws/, 'http')
  const use = USES.find(([names]) => names.test(directive))
  if (origin && use) {
    const where =
      'Set it for `portico dev` too when that runs alone, in the environment or in .env.'
    return [`${use[1]} ${origin}`, `Have the operator add that origin to ${use[2]}. ${where}`]
  }
  if (directive === 'script-src-attr') {
    return [
      'an inline handler, such as onclick="…"',
      'Use a listener, such as @click or @submit.prevent.',
    ]
  }
  if (directive === 'object-src') return ['an <object> or <embed>', 'Use an <iframe>.']
  if (!/^(script|worker)-src/.test(directive))
    return [`${blocked}, by ${directive}`, 'Do without it.']
  if (blocked === 'eval') {
    return [
      'eval() or new Function()',
      'A library may only be testing for it. If not, use its build for a strict CSP.',
    ]
  }
  if (blocked === 'inline') {
    return ['an inline <script> or a javascript: URL', 'Move the code to a module or a listener.']
  }
  return origin
    ? [`a script from ${origin}`, 'Install it and import it, so that it is part of the build.']
    : [
        `a script from a ${blocked.split(':')[0]}: URL`,
        'Import it as a file, with ?url if need be.',
      ]
}

/** Words a browser's report of a violation, or nothing if it is none. */
export function explain(body: unknown): string | undefined {
  const report = (body as { 'csp-report'?: Record<string, unknown> } | null)?.['csp-report']
  // It goes to a terminal, and any page can have a report sent here.
  const field = (name: string): string =>
    String(report?.[name] ?? '')
      .replace(/[^ -~]/g, '')
      .slice(0, 300)
  const directive = field('effective-directive')
  if (!directive) return undefined
  if (directive === 'frame-ancestors') {
    return "The portal's policy refuses to show its own page in a frame. Open the page in a tab, or frame a file at import.meta.env.BASE_URL."
  }
  const [what, wayOut] = describe(directive, field('blocked-uri'))
  const file = /\/_\/dev\/(?:[^?]*\/node_modules\/)?([^?]+)/.exec(field('source-file'))?.[1]
  return `The portal's policy refuses ${what}${file ? ` (in ${file})` : ''}. ${wayOut} ${OWN_ORIGIN}`
}

/** Takes a browser's report, and warns of what it says. */
export async function takeReport(
  request: IncomingMessage,
  response: ServerResponse,
  warn: Warn,
): Promise<void> {
  const isSmall = Number(request.headers['content-length']) <= MAX_REPORT_BYTES
  const text = isSmall && explain(await json(request).catch(() => null))
  if (!text) return sendProblem(response, 400, 'This takes the report of a policy’s violation.')
  warn(text)
  response.writeHead(204).end()
}
