import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Manifest } from '@portico/shared/contract'
import type { ViteDevServer } from 'vite'
import { answerFromMocks } from './answerFromMocks.ts'
import { codesIn } from './codesIn.ts'
import { POLICY } from './policies.ts'
import { send, sendJson, sendProblem } from './replies.ts'
import { DEVELOPER, lookUpSample } from './sampleDirectory.ts'
import { ALONE_ENTRY, BASE } from './startVite.ts'
import type { Surroundings } from './Surroundings.ts'

const STYLES_URL = '/_/element-plus.css'
const SHEETS = ['element-plus/dist/index.css', 'element-plus/theme-chalk/dark/css-vars.css']

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, minimum-scale=1">
<title>Loading…</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${STYLES_URL}">
<script type="module" src="${BASE}${ALONE_ENTRY}"></script>
</html>`

/** The app beside a panel of its permissions, with no portal. */
export function alone(
  vite: ViteDevServer,
  manifest: () => Manifest,
  policy?: string,
): Surroundings {
  const { resolve } = createRequire(join(vite.config.root, 'package.json'))

  return {
    async handle(request, response) {
      const { url = '/' } = request
      const gateway = `/api/apps/${manifest().name}`
      if (url.startsWith(`${gateway}/`)) {
        return answerFromMocks(vite, request, response, url.slice(gateway.length))
      }
      const found = lookUpSample(url)
      if (found) return sendJson(response, found)
      if (url.startsWith('/api/')) {
        return sendProblem(response, 502, 'Only a portal answers this. Add --portal.')
      }
      if (policy) response.setHeader(POLICY, policy)
      if (url !== STYLES_URL) return send(response, 'text/html', PAGE)
      const sheets = await Promise.all(SHEETS.map((sheet) => readFile(resolve(sheet), 'utf8')))
      send(response, 'text/css', sheets.join('\n'))
    },

    async callerOf({ headers: { cookie = '' } }) {
      const stored = new RegExp(`(?:^|; )portico-dev-${manifest().name}=([^;]*)`).exec(cookie)
      const choices = new URLSearchParams(stored?.[1])
      return {
        user: { ...DEVELOPER, department: null },
        roles: choices.getAll('role'),
        permissions: codesIn(manifest()).filter((code) => !choices.has('off', code)),
      }
    },
  }
}
