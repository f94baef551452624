import { isCode } from '@portico/shared/contract'
import { admit, type Actor } from '../../access/actors/admit.ts'
import { recordEvent } from '../../access/audit/recordEvent.ts'
import { sessionOf } from '../../auth/sessions/sessionOf.ts'
import { lastAnswerOf } from '../../backend/users.ts'
import { readUser } from '../../organisation/users/queries.ts'
import type { Routes, Services } from '../../platform/http/Routes.ts'
import { serializeAsIs } from '../../platform/http/serializeReplies.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { ById } from '../../platform/schemas/fields.ts'
import { sendSheet, SheetFile } from '../../platform/sheets/sendSheet.ts'
import { runInTurns } from '../../platform/time/inTurns.ts'
import { explainWithBackend } from './explainWithBackend.ts'
import { listBackendHolders, listHolders } from './listHolders.ts'
import { matrixOf } from './matrixOf.ts'
import { matrixSheet } from './matrixSheet.ts'
import { Explanation, HolderList, HolderSearch, Matrix, MatrixSearch } from './schemas.ts'
import { MatrixExport, MenuPreview, Question } from './schemas.ts'

export const explainRoutes: Routes = async (app) => {
  const config = { permission: 'system:access:explain' } as const

  app.get(
    '/explain/users/:id',
    { config, schema: { params: ById, querystring: Question, response: { 200: Explanation } } },
    async ({ actor, params, query }) => {
      checkSpelling(app.services, query.code)
      const subject = await subjectOf(app.services, actor, params.id)
      return explainWithBackend(app.services, subject, query)
    },
  )

  app.get(
    '/explain/users/:id/menu',
    {
      config,
      schema: { params: ById, response: { 200: MenuPreview } },
      serializerCompiler: serializeAsIs,
    },
    async ({ actor, params }) => {
      const subject = await subjectOf(app.services, actor, params.id)
      const { enabled } = subject.user
      const { menus, widgets, landing } = await sessionOf(app.services.settings, subject)
      return enabled
        ? {
            enabled,
            menus,
            widgets: widgets.map(({ key, title, slot }) => ({ key, title, slot })),
            landing,
            backend: givenByBackend(subject),
          }
        : { enabled, menus: [], widgets: [], landing: null }
    },
  )

  app.get(
    '/explain/holders',
    { config, schema: { querystring: HolderSearch, response: { 200: HolderList } } },
    async ({ actor, query }) => {
      checkSpelling(app.services, query.code)
      return (query.backend ? listBackendHolders : listHolders)(app.services.db, actor, query)
    },
  )

  app.get(
    '/explain/matrix',
    { config, schema: { querystring: MatrixSearch, response: { 200: Matrix } } },
    async ({ actor, query: { search, page, pageSize } }) => {
      const { roles, rows } = await runInTurns(matrixOf(actor.snapshot, search))
      return {
        roles,
        items: rows.slice((page - 1) * pageSize, page * pageSize),
        total: rows.length,
      }
    },
  )

  app.get(
    '/explain/matrix/export',
    {
      config: { permission: 'system:access:export' },
      exposeHeadRoute: false,
      schema: { querystring: MatrixExport, response: { 200: SheetFile } },
    },
    async (request, reply) => {
      const { actor, query } = request
      const { format, lang, search, words } = query
      const details = { format, filter: search ? { search } : {} }
      await recordEvent(app.services.db, actor, { action: 'role.export', details })
      const matrix = await runInTurns(matrixOf(actor.snapshot, search))
      return sendSheet(reply, matrixSheet(format, languageOf(request, lang), matrix, words))
    },
  )
}

/** A user in the caller's scope, admitted just as a request of their own would be. */
async function subjectOf({ db, backend }: Services, caller: Actor, id: number): Promise<Actor> {
  const user = await readUser(db, caller.reach, id)
  return admit(caller.snapshot, { ...user, backend: backend && (await lastAnswerOf(db, id)) }, [])
}

/** Only a back end spells its codes as it likes. */
function checkSpelling({ backend }: Services, code: string | undefined): void {
  if (code && !backend && !isCode(code)) throw new Refusal(400, message('fields.badCode'), 'code')
}

function givenByBackend({ user: { backend }, access }: Actor) {
  const nodes = access.model.nodes.flatMap(({ key, fromBackend }) => (fromBackend ? key : []))
  return backend && { roles: backend.roles, codes: backend.codes, nodes }
}
