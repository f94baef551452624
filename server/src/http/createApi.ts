import cookie from '@fastify/cookie'
import swagger from '@fastify/swagger'
import Fastify, { type FastifyInstance } from 'fastify'
import {
  jsonSchemaTransform,
  jsonSchemaTransformObject,
  validatorCompiler,
} from 'fastify-type-provider-zod'
import { activationRoutes } from '../activation/routes.ts'
import { apiTokenRoutes } from '../apiTokens/routes.ts'
import { appRoutes } from '../apps/routes.ts'
import { recordRefusals } from '../audit/recordRefusals.ts'
import { auditRoutes } from '../audit/routes.ts'
import { configRoutes } from '../config/routes.ts'
import { departmentRoutes } from '../departments/routes.ts'
import { deployTokenRoutes } from '../deployTokens/routes.ts'
import { directoryRoutes } from '../directory/routes.ts'
import { eventRoutes } from '../events/routes.ts'
import { explainRoutes } from '../explain/routes.ts'
import { identityRoutes } from '../identity/routes.ts'
import { menuImportRoutes } from '../imports/menus/routes.ts'
import { userImportRoutes } from '../imports/users/routes.ts'
import { menuRoutes } from '../menus/routes.ts'
import { loggingOptions, type Log } from '../operations/logging.ts'
import { operate } from '../operations/operate.ts'
import { optionRoutes } from '../options/routes.ts'
import { profileRoutes } from '../profile/routes.ts'
import { failureRoutes } from '../releases/failures/routes.ts'
import { fileRoutes } from '../releases/fileRoutes.ts'
import { releaseRoutes } from '../releases/routes.ts'
import { roleRoutes } from '../roles/routes.ts'
import { sessionAdminRoutes } from '../sessions/adminRoutes.ts'
import { sessionRoutes } from '../sessions/routes.ts'
import { portalRoutes } from '../shell/portalRoutes.ts'
import { signInAdminRoutes } from '../signIn/adminRoutes.ts'
import { ssoRoutes } from '../sso/routes.ts'
import { summaryRoutes } from '../summary/routes.ts'
import { userRoutes } from '../users/routes.ts'
import { guardRoutes } from './guardRoutes.ts'
import { internalMarkOf } from './internalRoutes.ts'
import { limitIdleConnections } from './limitIdleConnections.ts'
import { messages } from './messages.ts'
import { ProblemBody, sendProblem } from './problems.ts'
import { protect } from './protect.ts'
import { Refusal } from './Refusal.ts'
import { serializeChecked } from './serializeReplies.ts'

const SYSTEM_ROUTES = [
  userRoutes,
  userImportRoutes,
  roleRoutes,
  menuRoutes,
  menuImportRoutes,
  departmentRoutes,
  explainRoutes,
  appRoutes,
  releaseRoutes,
  deployTokenRoutes,
  optionRoutes,
  summaryRoutes,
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
  })
  app.setValidatorCompiler(validatorCompiler)
  app.setSerializerCompiler(serializeChecked)
  app.setErrorHandler(sendProblem)
  app.setNotFoundHandler(() => {
    throw new Refusal(404, messages.noRoute)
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
  protect(app)
  guardRoutes(app)
  recordRefusals(app)

  for (const routes of SYSTEM_ROUTES) app.register(routes, { prefix: '/api/system' })
  for (const routes of [
    portalRoutes,
    sessionRoutes,
    ssoRoutes,
    profileRoutes,
    eventRoutes,
    identityRoutes,
  ]) {
    app.register(routes)
  }
  for (const routes of [fileRoutes, failureRoutes, directoryRoutes]) app.register(routes)
  app.register(activationRoutes)
  app.register(configRoutes)
  const open = { config: { permission: 'open' }, schema: { hide: true } } as const
  app.get('/api/openapi.json', open, async () => app.swagger())
  return app
}
