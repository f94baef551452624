import type { Routes } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import { whole } from '../../platform/records/lists.ts'
import { sendSheet, SheetFile } from '../../platform/sheets/sendSheet.ts'
import { auditSheet } from './auditSheet.ts'
import { eachBatch, listEntries } from './queries.ts'
import { recordEvent } from './recordEvent.ts'
import { AuditEvents, AuditExport, AuditList, AuditSearch, WordedList } from './schemas.ts'
import { openWording } from './words/openWording.ts'
import { ACTIONS, vocabularyOf } from './words/vocabulary.ts'

export const auditRoutes: Routes = async (app) => {
  const config = { permission: 'system:audit:list' } as const

  app.get(
    '/audit',
    { config, schema: { querystring: AuditSearch, response: { 200: AuditList } } },
    (request) => listEntries(app.services, request.actor, request.query, languageOf(request)),
  )

  app.get(
    '/audit/worded',
    { config, schema: { querystring: AuditSearch, response: { 200: WordedList } } },
    async (request) => {
      const { actor, query } = request
      const language = languageOf(request)
      const list = await listEntries(app.services, actor, query, language)
      const wording = await openWording(app.services.db, actor, language)
      return { ...list, items: await wording(list.items) }
    },
  )

  app.get(
    '/audit/events',
    { config, schema: { response: { 200: AuditEvents } } },
    async (request) => {
      const { event } = vocabularyOf(languageOf(request))
      return whole(ACTIONS.map((action) => ({ action, name: event(action) })))
    },
  )

  app.get(
    '/audit/export',
    {
      config: { permission: 'system:audit:export' },
      exposeHeadRoute: false,
      schema: { querystring: AuditExport, response: { 200: SheetFile } },
    },
    async (request, reply) => {
      const { actor, query } = request
      const { format, lang, words, search, ...filter } = query
      const { db } = app.services
      const details = { format, filter: { ...filter, ...(search && { search }) } }
      await recordEvent(db, actor, { action: 'audit.export', details })
      const language = languageOf(request, lang)
      const batches = eachBatch(app.services, actor, { ...filter, search }, language)
      const wording = words ? await openWording(db, actor, language) : undefined
      return sendSheet(reply, auditSheet(format, language, batches, wording))
    },
  )
}
