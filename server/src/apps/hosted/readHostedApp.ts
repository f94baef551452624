import { hash } from 'node:crypto'
import { classicManifest, MANIFEST_FILE, type Manifest } from '@portico/shared/contract'
import type { FastifyRequest } from 'fastify'
import { originOf } from '../../platform/http/originOf.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { HostedApp } from '../registry/schemas.ts'
import { checkFormat } from '../releases/checkRelease.ts'
import { readManifest } from '../releases/readManifest.ts'
import { fetchFile, readBody, refuseEntry, type Fetcher } from './fetchFile.ts'

/** The manifest of an app that is hosted elsewhere, with its entry as a full URL. */
export function readHostedApp(request: FastifyRequest, app: HostedApp): Promise<Manifest> {
  const { settings } = request.server.services
  const origin = originOf(request)
  checkFormat(settings, app.format)
  return (app.format === 'classic' ? readClassic : readModule)({ settings, origin }, app)
}

async function readClassic(fetcher: Fetcher, { name, entryUrl, title }: HostedApp) {
  const url = new URL(entryUrl)
  const html = await readBody(await fetchFile(fetcher, url))
  if (!/<script\b/i.test(html.toString())) {
    refuseEntry(message('hosted.noScripts', { url }))
  }
  const version = hash('sha256', html).slice(0, 8)
  return classicManifest({ name, version, title, entry: url.href })
}

async function readModule(fetcher: Fetcher, { name, entryUrl }: HostedApp) {
  const url = manifestUrlOf(entryUrl)
  const manifest = parse(url, await readBody(await fetchFile(fetcher, url)))
  if (manifest.name !== name) {
    throw new Refusal(
      400,
      message('hosted.otherApp', { url, actual: manifest.name, expected: name }),
      'name',
    )
  }
  if (manifest.format === 'site') refuseEntry(message('origins.hosted', { app: name }))
  if (manifest.format === 'classic') {
    throw new Refusal(400, message('hosted.isClassic'), 'format')
  }

  const entry = URL.parse(manifest.entry, url.href)
  if (entry?.origin !== url.origin)
    refuseEntry(message('hosted.entryElsewhere', { entry: manifest.entry, url }))
  const { body, headers } = await fetchFile(fetcher, entry)
  await body?.cancel()
  if (!/(java|ecma)script/i.test(headers.get('content-type') ?? '')) {
    refuseEntry(message('hosted.notScript', { entry }))
  }
  return { ...manifest, entry: entry.href }
}

/** People give the folder, with or without its slash, or any file at its root. */
function manifestUrlOf(entryUrl: string): URL {
  const isFile = /\.(json|m?js|html?)$/.test(new URL(entryUrl).pathname)
  return new URL(MANIFEST_FILE, isFile ? entryUrl : entryUrl.replace(/\/*$/, '/'))
}

function parse(url: URL, content: Buffer): Manifest {
  // Servers of single-page apps answer every unknown path with their HTML.
  if (content.toString().trimStart().startsWith('<')) {
    refuseEntry(message('hosted.notManifest', { url }))
  }
  try {
    return readManifest(content)
  } catch (error) {
    if (error instanceof Refusal) refuseEntry(error.wording)
    throw error
  }
}
