import { InvitationList } from '../../../organisation/users/schemas.ts'
import { originOf } from '../../../platform/http/originOf.ts'
import type { Routes } from '../../../platform/http/Routes.ts'
import { sendList } from '../../../platform/http/serializeReplies.ts'
import { languageOf } from '../../../platform/i18n/languages.ts'
import { whole } from '../../../platform/records/lists.ts'
import { sendSheet, SheetFile } from '../../../platform/sheets/sendSheet.ts'
import { SheetQuery } from '../../../platform/sheets/Sheet.ts'
import { MEGABYTE, takeFiles } from '../../../platform/uploads/takeFiles.ts'
import { answerImport } from '../answerImport.ts'
import { TEMPLATE } from './columns.ts'
import { exportUsers } from './exportUsers.ts'
import { importUsers } from './importUsers.ts'
import { impactOfLinks, inviteAgain } from './inviteAgain.ts'
import {
  LinksImpact,
  LinksQuery,
  UserExportQuery,
  UserFilter,
  UserImport,
  UserImportQuery,
} from './schemas.ts'
import { vocabularyOf } from './vocabulary.ts'

const MAX_BYTES = 50 * MEGABYTE

export const userImportRoutes: Routes = async (app) => {
  takeFiles(app, MAX_BYTES)

  app.post(
    '/users/import',
    {
      config: { permission: 'system:user:import' },
      schema: {
        description: 'The body is a CSV or xlsx file.',
        querystring: UserImportQuery,
        response: { 200: UserImport },
      },
    },
    (request, reply) =>
      answerImport(request, reply, (file, onProgress) => {
        const origin = app.services.settings.passwordSignIn ? originOf(request) : undefined
        const options = { ...request.query, language: languageOf(request), origin, onProgress }
        return importUsers(app.services, request.actor, file, options)
      }),
  )

  app.get(
    '/users/import/template',
    {
      config: { permission: 'system:user:import' },
      schema: { querystring: SheetQuery, response: { 200: SheetFile } },
    },
    async (request, reply) => {
      const { format, lang } = request.query
      const { headingOf } = vocabularyOf(app.services.languages.all)
      const header = TEMPLATE.map((column) => headingOf(column, languageOf(request, lang)))
      return sendSheet(reply, { name: 'users-template', format, header, rows: [] })
    },
  )

  app.get(
    '/users/export',
    {
      config: { permission: 'system:user:export' },
      exposeHeadRoute: false,
      schema: { querystring: UserExportQuery, response: { 200: SheetFile } },
    },
    async (request, reply) => {
      const { lang, ...query } = request.query
      const language = languageOf(request, lang)
      return sendSheet(reply, await exportUsers(app.services, request.actor, query, language))
    },
  )

  app.get(
    '/users/activation-links/impact',
    {
      config: { permission: 'system:user:resetPassword' },
      schema: { querystring: UserFilter, response: { 200: LinksImpact } },
    },
    ({ actor, query }) => impactOfLinks(app.services, actor, query),
  )

  app.post(
    '/users/activation-links',
    {
      config: { permission: 'system:user:resetPassword' },
      schema: { querystring: LinksQuery, response: { 200: InvitationList } },
    },
    async (request, reply) => {
      const { result } = await app.services.access.changeUsers(request.actor, [], (write) =>
        inviteAgain(write, app.services.settings, request.query, originOf(request)),
      )
      return sendList(reply, whole(result))
    },
  )
}
