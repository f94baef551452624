import cookie from '@fastify/cookie'
import swagger from '@fastify/swagger'
import Fastify, { type FastifyInstance } from 'fastify'
import {
  jsonSchemaTransform,
  jsonSchemaTransformObject,
  validatorCompiler,
} from 'fastify-type-provider-zod'
import { recordRefusals } from './access/audit/recordRefusals.ts'
import { auditRoutes } from './access/audit/routes.ts'
import { catchUpFirst } from './access/replicas/catchUpFirst.ts'
import { configRoutes } from './admin/configFile/routes.ts'
import { consequenceRoutes } from './admin/consequences/routes.ts'
import { explainRoutes } from './admin/explain/routes.ts'
import { menuImportRoutes } from './admin/imports/menus/routes.ts'
import { userImportRoutes } from './admin/imports/users/routes.ts'
import { optionRoutes } from './admin/options/routes.ts'
import { summaryRoutes } from './admin/summary/routes.ts'
import { errorRoutes } from './apps/errors/routes.ts'
import { gateRoutes } from './apps/gateway/gateRoutes.ts'
import { identityRoutes } from './apps/identityTokens/routes.ts'
import { failureRoutes } from './apps/loadFailures/routes.ts'
import { lookupRoutes } from './apps/lookups/routes.ts'
import { noticeRoutes } from './apps/notices/routes.ts'
import { keepOriginsApart, routeByOrigin } from './apps/origins/arrivals.ts'
import { fetchPassForWindows, originRoutes } from './apps/origins/routes.ts'
import { appRoutes } from './apps/registryRoutes.ts'
import { fileRoutes } from './apps/releases/fileRoutes.ts'
import { releaseRoutes } from './apps/releases/routes.ts'
import { tokenRoutes } from './apps/tokens/routes.ts'
import { activationRoutes } from './auth/activation/routes.ts'
import { signInAdminRoutes } from './auth/admin/routes.ts'
import { apiTokenRoutes } from './auth/apiTokens/routes.ts'
import { guardRoutes } from './auth/guardRoutes.ts'
import { profileRoutes } from './auth/profile/routes.ts'
import { backendRoutes } from './auth/providers/backend/routes.ts'
import { ssoRoutes } from './auth/providers/oidc/routes.ts'
import { passwordRoutes } from './auth/providers/password/routes.ts'
import { sessionAdminRoutes } from './auth/sessions/adminRoutes.ts'
import { sessionRoutes } from './auth/sessions/routes.ts'
import { internalMarkOf } from './internalRoutes.ts'
import { departmentRoutes } from './organisation/departments/routes.ts'
import { menuRoutes } from './organisation/menus/routes.ts'
import { roleRoutes } from './organisation/roles/routes.ts'
import { userRoutes } from './organisation/users/routes.ts'
import { limitIdleConnections } from './platform/http/limitIdleConnections.ts'
import { ProblemBody, sendProblem } from './platform/http/problems.ts'
import { protect } from './platform/http/protect.ts'
import { serializeChecked } from './platform/http/serializeReplies.ts'
import { message } from './platform/i18n/message.ts'
import { loggingOptions, logRequests, type Log } from './platform/log/logging.ts'
import { Refusal } from './platform/refusals/Refusal.ts'
import { revisionRoutes } from './portal/events/revisionRoutes.ts'
import { eventRoutes } from './portal/events/routes.ts'
import { serveMetrics } from './portal/health/metrics.ts'
import { probeRoutes } from './portal/health/probeRoutes.ts'
import { catalogueRoutes } from './portal/page/catalogueRoutes.ts'
import { openAppRoutes } from './portal/page/openAppRoutes.ts'
import { portalRoutes } from './portal/page/portalRoutes.ts'

const SYSTEM_ROUTES = [
  userRoutes,
  userImportRoutes,
  roleRoutes,
  menuRoutes,
  menuImportRoutes,
  departmentRoutes,
  consequenceRoutes,
  explainRoutes,
  appRoutes,
  releaseRoutes,
  tokenRoutes,
  optionRoutes,
  summaryRoutes,
  revisionRoutes,
  sessionAdminRoutes,
  signInAdminRoutes,
  auditRoutes,
  apiTokenRoutes,
]

/** The portal's own routes. They answer once the instance is decorated with `services`. */
export function createApi(trustedProxies: string[] = [], log?: Log): FastifyInstance {
  const app = Fastify({
    ...loggingOptions(log),
    // What still arrives on an open connection is answered: a proxy would not retry a write.
    return503OnClosing: false,
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    bodyLimit: 2 * 1024 * 1024,
    routerOptions: { maxParamLength: 256 },
    frameworkErrors: sendProblem,
    rewriteUrl: routeByOrigin,
  })
  app.setValidatorCompiler(validatorCompiler)
  app.setSerializerCompiler(serializeChecked)
  app.setErrorHandler(sendProblem)
  app.setNotFoundHandler(() => {
    throw new Refusal(404, message('http.noRoute'))
  })

  app.register(cookie, { hook: false })
  app.register(swagger, {
    openapi: { openapi: '3.1.0', info: { title: 'Portico', version: '1' } },
    transform: ({ schema, ...route }) => {
      const response = { ...(schema?.response as object), default: ProblemBody }
      const mark = internalMarkOf(route.url, schema?.description)
      return jsonSchemaTransform({ ...route, schema: { ...schema, ...mark, response } })
    },
    transformObject: jsonSchemaTransformObject,
  })
  operate(app)
  limitIdleConnections(app)
  keepOriginsApart(app)
  fetchPassForWindows(app)
  protect(app)
  guardRoutes(app)
  recordRefusals(app)

  for (const routes of SYSTEM_ROUTES) app.register(routes, { prefix: '/api/system' })
  for (const routes of [
    portalRoutes,
    openAppRoutes,
    catalogueRoutes,
    passwordRoutes,
    sessionRoutes,
    ssoRoutes,
    backendRoutes,
    profileRoutes,
    eventRoutes,
    identityRoutes,
    noticeRoutes,
  ]) {
    app.register(routes)
  }
  for (const routes of [fileRoutes, failureRoutes, errorRoutes, lookupRoutes, originRoutes])
    app.register(routes)
  app.register(activationRoutes)
  app.register(configRoutes)
  const open = { config: { permission: 'open' }, schema: { hide: true } } as const
  app.get('/api/openapi.json', open, async () => app.swagger())
  return app
}

/** All that an operator sees of a running portal. Its hooks must come before any that refuse. */
function operate(app: FastifyInstance): void {
  logRequests(app)
  catchUpFirst(app)
  serveMetrics(app)
  app.register(probeRoutes)
  app.register(gateRoutes)
}
