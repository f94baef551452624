import { RELEASE_LIMITS } from '@portico/shared/contract'
import type { Routes } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { createUploadQueue, takeFiles } from '../../platform/uploads/takeFiles.ts'
import { OR_DEPLOY_TOKEN } from '../tokens/admitToken.ts'
import { publishedApp } from '../registry/releasableApp.ts'
import { ByApp } from '../registry/schemas.ts'
import { changeReleases } from './changeReleases.ts'
import { encodeFiles } from './encodeFiles.ts'
import { targetOf } from './moveUsers.ts'
import { publish, readBuild } from './publish.ts'
import { readArchive, tooLarge } from './readArchive.ts'
import { ReleaseReport, UploadQuery } from './schemas.ts'
import { warningsOf } from './warningsOf.ts'

const enqueue = createUploadQueue()

/** A plugin of its own, because it alone takes its body as bytes, whatever their stated type. */
export const uploadRoute: Routes = async (server) => {
  takeFiles(server, RELEASE_LIMITS.packedBytes, tooLarge('packedBytes').wording)

  server.post(
    '/apps/:app/releases',
    {
      config: OR_DEPLOY_TOKEN,
      schema: {
        description: 'The body is a .tar.gz of the build, with portico.json at its root.',
        params: ByApp,
        querystring: UploadQuery,
        response: { 200: ReleaseReport },
      },
    },
    async (request) => {
      const { params, query, body } = request
      if (!Buffer.isBuffer(body)) throw new Refusal(400, message('releases.noBody'))
      return enqueue(request, async () => {
        const build = readBuild(await readArchive(body))
        const { name } = build.manifest
        if (name !== params.app) {
          throw new Refusal(
            400,
            message('releases.otherApp', { actual: name, expected: params.app }),
          )
        }
        const encoded = await encodeFiles(build.files)
        const report = await changeReleases(request, (change) =>
          publish(
            change,
            publishedApp(change.before, name),
            { ...build, encoded },
            targetOf(query),
          ),
        )
        const isolated = server.services.access.current().apps.get(name)?.isolated ?? false
        const warnings = warningsOf(build.manifest, build.files, isolated).map(
          languageOf(request).word,
        )
        return warnings.length > 0 ? { ...report, warnings } : report
      })
    },
  )
}
