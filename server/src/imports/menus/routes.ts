import type { Routes } from '../../http/Routes.ts'
import { answerImport } from '../answerImport.ts'
import { takeFiles } from '../takeFiles.ts'
import { importMenus } from './importMenus.ts'
import { MenuImport, MenuImportQuery } from './schemas.ts'

const MAX_MEGABYTES = 10

export const menuImportRoutes: Routes = async (app) => {
  takeFiles(app, MAX_MEGABYTES)

  app.post(
    '/menus/import',
    {
      config: { permission: 'system:menu:import' },
      schema: {
        description: 'The body is a JSON, CSV or xlsx file.',
        querystring: MenuImportQuery,
        response: { 200: MenuImport },
      },
    },
    (request, reply) =>
      answerImport(request, reply, (file) =>
        importMenus(app.services, request.actor, file, request.query),
      ),
  )
}
