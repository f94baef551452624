import { addApp, addToken, bearing, range } from './records.ts'
import type { Call, Cases, Scene } from './scene.ts'
import { releaseOf, hostOf } from './surroundings.ts'

const BUSINESS = { at: ['business'] }
const NEWS = { at: ['business', 'news'] }
/** The isolated app. */
const KIOSK = { at: ['kiosk'] }
const RELEASE = { at: ['kiosk', 1] }
const host = hostOf('kiosk')

const hosted = ({ name, serviceUrl }: Scene, version = 1) => `${serviceUrl}/${name}/${version}/`
const registering = (scene: Scene): Call => ({
  body: { name: scene.name, entryUrl: hosted(scene) },
})

async function exchanging({ send }: Scene): Promise<Call> {
  return { body: (await send('POST /api/app-tickets/:app', KIOSK)).body, headers: { host } }
}

async function inFrame(scene: Scene): Promise<Call> {
  const { cookie } = await scene.send('POST /_/session', await exchanging(scene))
  return { headers: { host, cookie } }
}

const notifying = async (scene: Scene): Promise<Call> => ({
  ...BUSINESS,
  headers: bearing(await addToken(scene, 'notice-tokens')),
  body: {
    key: scene.name,
    to: { code: 'business:news:list' },
    text: { en: 'News' },
    link: '/business/news',
  },
})

/** The registry of apps, and all that an app or its service calls. */
export const APP_CASES: Cases = {
  'GET /api/system/apps': {},
  'POST /api/system/apps': registering,
  'POST /api/system/apps/inspect': registering,
  'GET /api/system/apps/:app': BUSINESS,
  'PATCH /api/system/apps/:app': ({ name }) => ({ ...BUSINESS, body: { props: { name } } }),
  'DELETE /api/system/apps/:app': async (scene) => ({ at: [await addApp(scene, '1')] }),
  async 'POST /api/system/apps/:app/refresh'(scene) {
    await scene.asAdmin('POST /api/system/apps', registering(scene))
    return { at: [scene.name], body: { entryUrl: hosted(scene, 2) } }
  },
  'GET /api/system/apps/:app/releases': BUSINESS,
  'POST /api/system/apps/:app/releases': async (scene) => ({
    at: [await addApp(scene, '1')],
    body: releaseOf(scene.name, '2'),
  }),
  'POST /api/system/apps/:app/releases/:version/promote': async (scene) => ({
    at: [await addApp(scene, '1', '2'), 1],
    body: {},
  }),
  'POST /api/system/apps/:app/rollback': async (scene) => ({ at: [await addApp(scene, '1', '2')] }),
  'POST /api/app-reports/:app': ({ name }) => ({
    ...KIOSK,
    body: { version: '1', error: { message: name, stack: '' } },
  }),
  'GET /api/system/apps/:app/releases/:version/errors': RELEASE,
  'POST /api/load-failures/:app': { ...KIOSK, body: { version: '1', kind: 'timeout' } },
  'GET /api/system/apps/:app/releases/:version/failures': RELEASE,
  'GET /api/system/apps/:app/tokens': BUSINESS,
  'POST /api/system/apps/:app/tokens': ({ name }) => ({ ...BUSINESS, body: { name } }),
  'DELETE /api/system/apps/:app/tokens/:id': async (scene) => ({
    at: ['business', (await addToken(scene, 'tokens')).id],
  }),
  'GET /api/system/apps/:app/notice-tokens': BUSINESS,
  'POST /api/system/apps/:app/notice-tokens': ({ name }) => ({ ...BUSINESS, body: { name } }),
  'DELETE /api/system/apps/:app/notice-tokens/:id': async (scene) => ({
    at: ['business', (await addToken(scene, 'notice-tokens')).id],
  }),

  'GET /apps/:app/:version/*': async ({ asAdmin }) => ({
    at: [
      'business',
      (await asAdmin('GET /api/system/apps/:app', BUSINESS)).body.version,
      'index.js',
    ],
  }),
  'GET /api/gate/:app': BUSINESS,
  'GET /api/apps/:app/*': NEWS,
  'POST /api/apps/:app/*': { ...NEWS, body: {} },
  'PUT /api/apps/:app/*': { ...NEWS, body: {} },
  'PATCH /api/apps/:app/*': { ...NEWS, body: {} },
  'DELETE /api/apps/:app/*': NEWS,
  'GET /api/grants': async ({ send }) => ({
    headers: { authorization: (await send('GET /api/apps/:app/*', NEWS)).body },
  }),
  'GET /api/directory/:app/departments': [BUSINESS, { ...BUSINESS, query: 'search=absent' }],
  'GET /api/directory/:app/users': [BUSINESS, { ...BUSINESS, query: 'search=absent' }],

  'POST /api/notices/:app': notifying,
  'PUT /api/counts/:app': async (scene) => ({
    ...(await notifying(scene)),
    body: {
      path: '/business/news',
      parts: range(5000).map((departmentId) => ({
        to: { code: 'business:news:list', row: { departmentId, ownerId: null } },
        count: 1,
      })),
    },
    isLarge: true,
  }),
  'GET /api/inbox': {},
  async 'POST /api/inbox/read'(scene) {
    await scene.send('POST /api/notices/:app', await notifying(scene))
    return { body: { id: (await scene.send('GET /api/inbox')).body.notices[0].id } }
  },

  'GET /api/open-apps/:app': KIOSK,
  'GET /api/app-tickets/:app': { ...KIOSK, query: 'to=/' },
  'POST /api/app-tickets/:app': KIOSK,
  'GET /_/check': { headers: { host } },
  'POST /_/session': exchanging,
  'GET /_/session': inFrame,
  'POST /_/pass': async (scene) => ({ ...(await inFrame(scene)), body: { to: '/' } }),
}
